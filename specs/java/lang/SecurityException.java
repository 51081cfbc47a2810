package java.lang;

public class SecurityException extends RuntimeException {
    //@ ensures true;
    public SecurityException() {}
    //@ ensures true;
    public SecurityException(String s) {}
    //@ ensures true;
    public SecurityException(String message, Throwable cause) {}
    //@ ensures true;
    public SecurityException(Throwable cause) {}
}
