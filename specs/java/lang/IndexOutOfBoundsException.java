package java.lang;

public class IndexOutOfBoundsException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IndexOutOfBoundsException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IndexOutOfBoundsException(String s) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IndexOutOfBoundsException(int index) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IndexOutOfBoundsException(long index) {}
}
