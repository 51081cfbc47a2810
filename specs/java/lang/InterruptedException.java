package java.lang;

public class InterruptedException extends Exception {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InterruptedException() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public InterruptedException(String s) {}
}
