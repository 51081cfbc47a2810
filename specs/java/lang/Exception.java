package java.lang;

public class Exception extends Throwable {
    //@ ensures true;
    public Exception() {}
    //@ ensures true;
    public Exception(String message) {}
    //@ ensures true;
    public Exception(String message, Throwable cause) {}
    //@ ensures true;
    public Exception(Throwable cause) {}
    //@ ensures true;
    protected Exception(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {}
}
