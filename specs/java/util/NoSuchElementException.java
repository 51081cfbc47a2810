package java.util;

public class NoSuchElementException extends RuntimeException {
    //@ ensures true;
    public NoSuchElementException() {}
    //@ ensures true;
    public NoSuchElementException(String s) {}
    //@ ensures true;
    public NoSuchElementException(String s, Throwable cause) {}
    //@ ensures true;
    public NoSuchElementException(Throwable cause) {}
}
