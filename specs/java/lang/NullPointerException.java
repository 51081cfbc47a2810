package java.lang;

public class NullPointerException extends RuntimeException {
    //@ ensures true;
    public NullPointerException() {}
    //@ ensures true;
    public NullPointerException(String s) {}
}
