package java.lang;

public class AssertionError extends Error {
    //@ ensures true;
    public AssertionError() {}
    //@ ensures true;
    public AssertionError(@Printed Object detailMessage) {}
    //@ ensures true;
    public AssertionError(boolean detailMessage) {}
    //@ ensures true;
    public AssertionError(char detailMessage) {}
    //@ ensures true;
    public AssertionError(int detailMessage) {}
    //@ ensures true;
    public AssertionError(long detailMessage) {}
    //@ ensures true;
    public AssertionError(float detailMessage) {}
    //@ ensures true;
    public AssertionError(double detailMessage) {}
    //@ ensures true;
    public AssertionError(String message, Throwable cause) {}
}
