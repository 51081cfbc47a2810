package java.lang;

public class ArithmeticException extends RuntimeException {
    //@ ensures true;
    public ArithmeticException() {}
    //@ ensures true;
    public ArithmeticException(String s) {}
}
