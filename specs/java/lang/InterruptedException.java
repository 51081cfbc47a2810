package java.lang;

public class InterruptedException extends Exception {
    //@ ensures true;
    public InterruptedException() {}
    //@ ensures true;
    public InterruptedException(String s) {}
}
