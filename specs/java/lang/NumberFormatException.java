package java.lang;

public class NumberFormatException extends IllegalArgumentException {
    //@ ensures true;
    public NumberFormatException() {}
    //@ ensures true;
    public NumberFormatException(String s) {}
}
