package java.lang;

public final class StackTraceElement implements java.io.Serializable {
    //@ ensures \result != null;
    public String getClassName();
    //@ ensures \result != null;
    public String getMethodName();
    //@ ensures true;
    public String getFileName();
    //@ ensures true;
    public int getLineNumber();
}
