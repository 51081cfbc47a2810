package java.lang;

public class CloneNotSupportedException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public CloneNotSupportedException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public CloneNotSupportedException(String s) {}
}
