package java.nio.file;

public interface Path extends Comparable<Path>, Iterable<Path> {
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    static Path of(java.net.URI uri);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    static Path of(String first, @Reads String... more);
    @Harmless
    Path getFileName();
    @Harmless
    Path getParent();
    @Harmless
    Path getName(int index);
    @Harmless
    int getNameCount();
    @Harmless
    boolean isAbsolute();
    @Harmless
    Path normalize();
    @Harmless
    Path relativize(Path other);
    @Harmless
    Path toAbsolutePath();
    @Harmless
    Path toRealPath(@Reads LinkOption... options) throws java.io.IOException;
    @Harmless
    default java.io.File toFile();
    @Harmless
    java.net.URI toUri();
    @Harmless
    boolean startsWith(Path other);
    @Harmless
    default boolean startsWith(String other);
    @Harmless
    boolean endsWith(Path other);
    @Harmless
    default boolean endsWith(String other);
    @Harmless
    FileSystem getFileSystem();
    @Harmless
    int compareTo(Path other);
}
