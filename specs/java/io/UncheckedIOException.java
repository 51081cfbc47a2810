package java.io;

public class UncheckedIOException extends RuntimeException {
    //@ signals (NullPointerException e) cause == null;
    @Calls("fillInStackTrace")
    public UncheckedIOException(IOException cause) {}
    //@ signals (NullPointerException e) cause == null;
    @Calls("fillInStackTrace")
    public UncheckedIOException(String message, IOException cause) {}
}
