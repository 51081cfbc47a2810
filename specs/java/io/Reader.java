package java.io;

public abstract class Reader implements Closeable {
    @Writes
    public int read() throws IOException;
    @Writes
    public int read(@Writes java.nio.CharBuffer target) throws IOException;
    @Writes
    public int read(@Writes char[] cbuf) throws IOException;
    @Writes
    public abstract int read(@Writes char[] cbuf, int off, int len) throws IOException;
    @Writes
    public abstract void close() throws IOException;
}
