package java.lang;

public class NegativeArraySizeException extends RuntimeException {
    //@ ensures true;
    public NegativeArraySizeException() {}
    //@ ensures true;
    public NegativeArraySizeException(String s) {}
}
