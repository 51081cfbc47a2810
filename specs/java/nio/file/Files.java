package java.nio.file;

public final class Files {
    @Harmless
    public static boolean exists(Path path, @Reads LinkOption... options);
    @Harmless
    public static boolean notExists(Path path, @Reads LinkOption... options);
    @Harmless
    public static boolean isDirectory(Path path, @Reads LinkOption... options);
    @Harmless
    public static boolean isRegularFile(Path path, @Reads LinkOption... options);
    @Harmless
    public static boolean isReadable(Path path);
    @Harmless
    public static boolean isWritable(Path path);
    @Harmless
    public static boolean isHidden(Path path) throws java.io.IOException;
    @Harmless
    public static boolean isSameFile(Path path, Path path2) throws java.io.IOException;
    @Harmless
    public static long size(Path path) throws java.io.IOException;
    @Harmless
    public static java.nio.file.attribute.FileTime getLastModifiedTime(Path path, @Reads LinkOption... options)
            throws java.io.IOException;
    @Harmless
    public static void delete(Path path) throws java.io.IOException;
    @Harmless
    public static boolean deleteIfExists(Path path) throws java.io.IOException;
    @Harmless
    public static Path createDirectory(Path dir, @Reads java.nio.file.attribute.FileAttribute<?>... attrs)
            throws java.io.IOException;
    @Harmless
    public static Path createDirectories(Path dir, @Reads java.nio.file.attribute.FileAttribute<?>... attrs)
            throws java.io.IOException;
    @Harmless
    public static Path createFile(Path path, @Reads java.nio.file.attribute.FileAttribute<?>... attrs)
            throws java.io.IOException;
    @Harmless
    public static Path createTempFile(String prefix, String suffix,
            @Reads java.nio.file.attribute.FileAttribute<?>... attrs) throws java.io.IOException;
    @Harmless
    public static Path createTempFile(Path dir, String prefix, String suffix,
            @Reads java.nio.file.attribute.FileAttribute<?>... attrs) throws java.io.IOException;
    @Harmless
    public static Path createTempDirectory(String prefix,
            @Reads java.nio.file.attribute.FileAttribute<?>... attrs) throws java.io.IOException;
    @Harmless
    public static Path createTempDirectory(Path dir, String prefix,
            @Reads java.nio.file.attribute.FileAttribute<?>... attrs) throws java.io.IOException;
    @Harmless
    public static Path move(Path source, Path target, @Reads CopyOption... options) throws java.io.IOException;
    @Harmless
    public static String readString(Path path) throws java.io.IOException;
    @Harmless
    public static String readString(Path path, java.nio.charset.Charset cs) throws java.io.IOException;
    @Harmless
    public static long copy(Path source, @Writes java.io.OutputStream out) throws java.io.IOException;
    @Harmless
    public static Path copy(Path source, Path target, @Reads CopyOption... options) throws java.io.IOException;
    @Harmless
    public static long copy(@Writes java.io.InputStream in, Path target, @Reads CopyOption... options)
            throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.io.InputStream newInputStream(Path path, @Reads OpenOption... options) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.io.OutputStream newOutputStream(Path path, @Reads OpenOption... options) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.io.BufferedReader newBufferedReader(Path path) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.io.BufferedReader newBufferedReader(Path path, java.nio.charset.Charset cs)
            throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.io.BufferedWriter newBufferedWriter(Path path, @Reads OpenOption... options)
            throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.io.BufferedWriter newBufferedWriter(Path path, java.nio.charset.Charset cs,
            @Reads OpenOption... options) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static byte[] readAllBytes(Path path) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.util.List<String> readAllLines(Path path) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static java.util.List<String> readAllLines(Path path, java.nio.charset.Charset cs) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static DirectoryStream<Path> newDirectoryStream(Path dir) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static DirectoryStream<Path> newDirectoryStream(Path dir, String glob) throws java.io.IOException;
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Fresh
    public static DirectoryStream<Path> newDirectoryStream(Path dir,
            @Concurrent DirectoryStream.Filter<? super Path> filter) throws java.io.IOException;
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    public static java.util.stream.Stream<String> lines(Path path) throws java.io.IOException;
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    public static java.util.stream.Stream<String> lines(Path path, java.nio.charset.Charset cs) throws java.io.IOException;
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    public static java.util.stream.Stream<Path> list(Path dir) throws java.io.IOException;
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    public static java.util.stream.Stream<Path> walk(Path start, @Reads FileVisitOption... options)
            throws java.io.IOException;
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    public static java.util.stream.Stream<Path> walk(Path start, int maxDepth,
            @Reads FileVisitOption... options) throws java.io.IOException;
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    public static java.util.stream.Stream<Path> find(Path start, int maxDepth, java.util.function.BiPredicate<Path,
            java.nio.file.attribute.BasicFileAttributes> matcher, @Reads FileVisitOption... options)
            throws java.io.IOException;
    @Harmless
    public static Path write(Path path, @Reads byte[] bytes, @Reads OpenOption... options) throws java.io.IOException;
    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws java.io.IOException;
    public static Path write(Path path, Iterable<? extends CharSequence> lines, java.nio.charset.Charset cs,
            OpenOption... options) throws java.io.IOException;
    @Harmless
    public static Path writeString(Path path, @Printed CharSequence csq, @Reads OpenOption... options)
            throws java.io.IOException;
    @Harmless
    public static Path writeString(Path path, @Printed CharSequence csq, java.nio.charset.Charset cs,
            @Reads OpenOption... options) throws java.io.IOException;
    @Harmless
    public static Path walkFileTree(Path start, @Callback({"preVisitDirectory", "visitFile", "visitFileFailed",
            "postVisitDirectory"}) FileVisitor<? super Path> visitor) throws java.io.IOException;
    @Harmless
    public static Path walkFileTree(Path start, @Reads java.util.Set<FileVisitOption> options, int maxDepth,
            @Callback({"preVisitDirectory", "visitFile", "visitFileFailed",
            "postVisitDirectory"}) FileVisitor<? super Path> visitor) throws java.io.IOException;
}
