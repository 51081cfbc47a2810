package java.lang;

public class Exception extends Throwable {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Exception() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Exception(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Exception(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Exception(Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected Exception(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {}
}
