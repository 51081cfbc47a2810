package java.lang;

public class UnsupportedOperationException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public UnsupportedOperationException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public UnsupportedOperationException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public UnsupportedOperationException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public UnsupportedOperationException(Throwable cause) {}
}
