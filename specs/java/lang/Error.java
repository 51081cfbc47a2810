package java.lang;

public class Error extends Throwable {
    //@ ensures true;
    public Error() {}
    //@ ensures true;
    public Error(String message) {}
    //@ ensures true;
    public Error(String message, Throwable cause) {}
    //@ ensures true;
    public Error(Throwable cause) {}
    //@ ensures true;
    protected Error(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {}
}
