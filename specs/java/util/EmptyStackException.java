package java.util;

public class EmptyStackException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public EmptyStackException() {}
}
