package java.util.concurrent;

public class CompletionException extends RuntimeException {
    //@ ensures true;
    protected CompletionException() {}
    //@ ensures true;
    protected CompletionException(String message) {}
    //@ ensures true;
    public CompletionException(String message, Throwable cause) {}
    //@ ensures true;
    public CompletionException(Throwable cause) {}
}
