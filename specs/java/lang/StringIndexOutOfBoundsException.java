package java.lang;

public class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
    //@ ensures true;
    public StringIndexOutOfBoundsException() {}
    //@ ensures true;
    public StringIndexOutOfBoundsException(String s) {}
    //@ ensures true;
    public StringIndexOutOfBoundsException(int index) {}
}
