package java.io;

public class UnsupportedEncodingException extends IOException {
    //@ ensures true;
    public UnsupportedEncodingException() {}
    //@ ensures true;
    public UnsupportedEncodingException(String s) {}
}
