package java.lang;

@Unlisted
public class SecurityException extends RuntimeException {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public SecurityException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public SecurityException(String s) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public SecurityException(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public SecurityException(Throwable cause) {}
}
