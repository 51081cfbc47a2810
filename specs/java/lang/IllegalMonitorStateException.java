package java.lang;

public class IllegalMonitorStateException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalMonitorStateException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalMonitorStateException(String s) {}
}
