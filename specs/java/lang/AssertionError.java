package java.lang;

public class AssertionError extends Error {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError() {}
    //@ ensures true;
    @Calls({"fillInStackTrace", "initCause"})
    public AssertionError(@Printed Object detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(boolean detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(char detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(int detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(long detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(float detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(double detailMessage) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public AssertionError(String message, Throwable cause) {}
}
