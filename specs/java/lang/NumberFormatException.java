package java.lang;

public class NumberFormatException extends IllegalArgumentException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NumberFormatException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NumberFormatException(String s) {}
}
