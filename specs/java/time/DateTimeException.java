package java.time;

public class DateTimeException extends RuntimeException {
    //@ ensures true;
    public DateTimeException(String message) {}
    //@ ensures true;
    public DateTimeException(String message, Throwable cause) {}
}
