package java.lang;

public class NullPointerException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NullPointerException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NullPointerException(String s) {}
}
