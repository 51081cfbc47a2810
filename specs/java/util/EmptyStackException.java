package java.util;

public class EmptyStackException extends RuntimeException {
    //@ ensures true;
    public EmptyStackException() {}
}
