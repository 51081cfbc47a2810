package java.lang;

public class ClassCastException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ClassCastException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ClassCastException(String s) {}
}
