package java.util;

public class ConcurrentModificationException extends RuntimeException {
    //@ ensures true;
    public ConcurrentModificationException() {}
    //@ ensures true;
    public ConcurrentModificationException(String message) {}
    //@ ensures true;
    public ConcurrentModificationException(Throwable cause) {}
    //@ ensures true;
    public ConcurrentModificationException(String message, Throwable cause) {}
}
