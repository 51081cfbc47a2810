package java.lang;

public class IllegalThreadStateException extends IllegalArgumentException {
    //@ ensures true;
    public IllegalThreadStateException() {}
    //@ ensures true;
    public IllegalThreadStateException(String s) {}
}
