package java.io;

public class InvalidObjectException extends IOException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InvalidObjectException(String reason) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InvalidObjectException(String reason, Throwable cause) {}
}
