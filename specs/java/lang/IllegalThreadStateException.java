package java.lang;

public class IllegalThreadStateException extends IllegalArgumentException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalThreadStateException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IllegalThreadStateException(String s) {}
}
