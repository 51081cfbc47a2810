package java.lang;

public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArrayIndexOutOfBoundsException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArrayIndexOutOfBoundsException(int index) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArrayIndexOutOfBoundsException(String s) {}
}
