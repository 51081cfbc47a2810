package java.lang;

public class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public StringIndexOutOfBoundsException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public StringIndexOutOfBoundsException(String s) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public StringIndexOutOfBoundsException(int index) {}
}
