package java.lang;

public class InternalError extends Error {
    //@ ensures true;
    public InternalError() {}
    //@ ensures true;
    public InternalError(String message) {}
    //@ ensures true;
    public InternalError(String message, Throwable cause) {}
    //@ ensures true;
    public InternalError(Throwable cause) {}
}
