package java.lang;

public class CloneNotSupportedException extends Exception {
    //@ ensures true;
    public CloneNotSupportedException() {}
    //@ ensures true;
    public CloneNotSupportedException(String s) {}
}
