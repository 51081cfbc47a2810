package java.util.concurrent;

public class ExecutionException extends Exception {
    //@ ensures true;
    protected ExecutionException() {}
    //@ ensures true;
    protected ExecutionException(String message) {}
    //@ ensures true;
    public ExecutionException(String message, Throwable cause) {}
    //@ ensures true;
    public ExecutionException(Throwable cause) {}
}
