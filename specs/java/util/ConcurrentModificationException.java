package java.util;

@Unlisted
public class ConcurrentModificationException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ConcurrentModificationException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ConcurrentModificationException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ConcurrentModificationException(Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ConcurrentModificationException(String message, Throwable cause) {}
}
