package java.lang;

public class IllegalStateException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalStateException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalStateException(String s) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalStateException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalStateException(Throwable cause) {}
}
