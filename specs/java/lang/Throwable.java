package java.lang;

public class Throwable implements java.io.Serializable {
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Throwable() {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Throwable(String message) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Throwable(String message, Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    public Throwable(Throwable cause) {}
    //@ ensures true;
    @Calls("fillInStackTrace")
    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {}

    //@ ensures true;
    public String getMessage();
    //@ ensures true;
    public String getLocalizedMessage();
    //@ ensures true;
    public Throwable getCause();
    //@ ensures \result != null;
    public String toString();
    //@ ensures \result != null;
    @Calls({}) @Fresh
    public StackTraceElement[] getStackTrace();
    //@ ensures \result != null;
    @Fresh
    public final Throwable[] getSuppressed();

    //@ ensures true;
    public void printStackTrace();
    //@ signals (NullPointerException e) s == null;
    public void printStackTrace(java.io.PrintStream s);
    public void printStackTrace(java.io.PrintWriter s);

    //@ signals (IllegalArgumentException e) cause == this;
    //@ signals (IllegalStateException e) true;
    @Calls({}) @Returned
    public Throwable initCause(Throwable cause);
    //@ signals (NullPointerException e) exception == null;
    //@ signals (IllegalArgumentException e) exception == this;
    @Calls({})
    public final void addSuppressed(Throwable exception);
}
