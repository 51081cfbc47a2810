package java.lang;

public class Error extends Throwable {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Error() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Error(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Error(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Error(Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected Error(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {}
}
