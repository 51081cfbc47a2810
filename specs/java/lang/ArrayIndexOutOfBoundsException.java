package java.lang;

public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
    //@ ensures true;
    public ArrayIndexOutOfBoundsException() {}
    //@ ensures true;
    public ArrayIndexOutOfBoundsException(int index) {}
    //@ ensures true;
    public ArrayIndexOutOfBoundsException(String s) {}
}
