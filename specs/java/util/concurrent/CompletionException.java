package java.util.concurrent;

public class CompletionException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected CompletionException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected CompletionException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public CompletionException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public CompletionException(Throwable cause) {}
}
