package java.lang;

public class ArithmeticException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArithmeticException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArithmeticException(String s) {}
}
