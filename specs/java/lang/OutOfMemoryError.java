package java.lang;

public class OutOfMemoryError extends Error {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public OutOfMemoryError() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public OutOfMemoryError(String s) {}
}
