package java.time;

public class DateTimeException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public DateTimeException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public DateTimeException(String message, Throwable cause) {}
}
