package java.io;

public class UnsupportedEncodingException extends IOException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public UnsupportedEncodingException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public UnsupportedEncodingException(String s) {}
}
