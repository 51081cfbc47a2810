package java.util.concurrent;

@Unlisted
public class RejectedExecutionException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RejectedExecutionException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RejectedExecutionException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RejectedExecutionException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public RejectedExecutionException(Throwable cause) {}
}
