package java.util;

public class NoSuchElementException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NoSuchElementException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NoSuchElementException(String s) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NoSuchElementException(String s, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public NoSuchElementException(Throwable cause) {}
}
