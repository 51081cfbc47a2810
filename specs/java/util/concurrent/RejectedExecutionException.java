package java.util.concurrent;

public class RejectedExecutionException extends RuntimeException {
    //@ ensures true;
    public RejectedExecutionException() {}
    //@ ensures true;
    public RejectedExecutionException(String message) {}
    //@ ensures true;
    public RejectedExecutionException(String message, Throwable cause) {}
    //@ ensures true;
    public RejectedExecutionException(Throwable cause) {}
}
