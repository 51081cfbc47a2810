package java.lang;

public class ArrayStoreException extends RuntimeException {
    //@ ensures true;
    public ArrayStoreException() {}
    //@ ensures true;
    public ArrayStoreException(String s) {}
}
