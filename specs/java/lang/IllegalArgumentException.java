package java.lang;

public class IllegalArgumentException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalArgumentException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalArgumentException(String s) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalArgumentException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalArgumentException(Throwable cause) {}
}
