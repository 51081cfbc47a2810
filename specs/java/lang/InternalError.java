package java.lang;

public class InternalError extends Error {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InternalError() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InternalError(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InternalError(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InternalError(Throwable cause) {}
}
