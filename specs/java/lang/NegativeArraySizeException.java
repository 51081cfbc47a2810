package java.lang;

public class NegativeArraySizeException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NegativeArraySizeException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NegativeArraySizeException(String s) {}
}
