package java.lang;

public class OutOfMemoryError extends Error {
    //@ ensures true;
    public OutOfMemoryError() {}
    //@ ensures true;
    public OutOfMemoryError(String s) {}
}
