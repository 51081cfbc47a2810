package java.lang;

public class ArrayStoreException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArrayStoreException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public ArrayStoreException(String s) {}
}
