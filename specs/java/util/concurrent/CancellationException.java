package java.util.concurrent;

public class CancellationException extends IllegalStateException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public CancellationException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public CancellationException(String message) {}
}
