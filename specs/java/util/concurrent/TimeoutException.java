package java.util.concurrent;

public class TimeoutException extends Exception {
    //@ ensures true;
    public TimeoutException() {}
    //@ ensures true;
    public TimeoutException(String message) {}
}
