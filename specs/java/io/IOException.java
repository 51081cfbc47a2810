package java.io;

public class IOException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IOException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IOException(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IOException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public IOException(Throwable cause) {}
}
