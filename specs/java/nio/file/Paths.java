package java.nio.file;

public final class Paths {
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Path get(java.net.URI uri);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    public static Path get(String first, @Reads String... more);
}
