package java.util.concurrent;

public class CancellationException extends IllegalStateException {
    //@ ensures true;
    public CancellationException() {}
    //@ ensures true;
    public CancellationException(String message) {}
}
