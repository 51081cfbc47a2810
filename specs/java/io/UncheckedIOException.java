package java.io;

public class UncheckedIOException extends RuntimeException {
    //@ signals (NullPointerException e) cause == null;
    public UncheckedIOException(IOException cause) {}
    //@ signals (NullPointerException e) cause == null;
    public UncheckedIOException(String message, IOException cause) {}
}
