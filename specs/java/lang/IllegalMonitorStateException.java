package java.lang;

public class IllegalMonitorStateException extends RuntimeException {
    //@ ensures true;
    public IllegalMonitorStateException() {}
    //@ ensures true;
    public IllegalMonitorStateException(String s) {}
}
