package java.util.concurrent;

public class TimeoutException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public TimeoutException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public TimeoutException(String message) {}
}
