package java.io;

public class InvalidObjectException extends IOException {
    //@ ensures true;
    public InvalidObjectException(String reason) {}
    //@ ensures true;
    public InvalidObjectException(String reason, Throwable cause) {}
}
