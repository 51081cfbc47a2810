package java.lang;

public class RuntimeException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RuntimeException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RuntimeException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RuntimeException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RuntimeException(Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected RuntimeException(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {}
}
