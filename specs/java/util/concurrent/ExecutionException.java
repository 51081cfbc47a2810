package java.util.concurrent;

public class ExecutionException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected ExecutionException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected ExecutionException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ExecutionException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ExecutionException(Throwable cause) {}
}
