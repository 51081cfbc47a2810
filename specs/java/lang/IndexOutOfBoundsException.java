package java.lang;

public class IndexOutOfBoundsException extends RuntimeException {
    //@ ensures true;
    public IndexOutOfBoundsException() {}
    //@ ensures true;
    public IndexOutOfBoundsException(String s) {}
    //@ ensures true;
    public IndexOutOfBoundsException(int index) {}
    //@ ensures true;
    public IndexOutOfBoundsException(long index) {}
}
