package java.time.format;

public class DateTimeParseException extends java.time.DateTimeException {
    //@ signals (NullPointerException e) parsedData == null;
    @Calls("fillInStackTrace")
    public DateTimeParseException(String message, @Printed CharSequence parsedData, int errorIndex) {}
    //@ signals (NullPointerException e) parsedData == null;
    @Calls("fillInStackTrace")
    public DateTimeParseException(String message, @Printed CharSequence parsedData, int errorIndex, Throwable cause) {}
}
