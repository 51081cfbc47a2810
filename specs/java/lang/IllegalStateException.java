package java.lang;

public class IllegalStateException extends RuntimeException {
    //@ ensures true;
    public IllegalStateException() {}
    //@ ensures true;
    public IllegalStateException(String s) {}
    //@ ensures true;
    public IllegalStateException(String message, Throwable cause) {}
    //@ ensures true;
    public IllegalStateException(Throwable cause) {}
}
