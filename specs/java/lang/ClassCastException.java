package java.lang;

public class ClassCastException extends RuntimeException {
    //@ ensures true;
    public ClassCastException() {}
    //@ ensures true;
    public ClassCastException(String s) {}
}
