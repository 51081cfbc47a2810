package java.io;

public abstract class InputStream implements Closeable {
    //@ ensures true;
    @Fresh
    public InputStream() {}
    @Writes
    public abstract int read() throws IOException;
    @Writes
    public int read(@Writes byte[] b) throws IOException;
    @Writes
    public int read(@Writes byte[] b, int off, int len) throws IOException;
    @Writes
    public long skip(long n) throws IOException;
    @Writes
    public int available() throws IOException;
    @Writes
    public void close() throws IOException;
    @Writes @Fresh
    public byte[] readAllBytes() throws IOException;
    @Writes @Fresh
    public byte[] readNBytes(int len) throws IOException;
    @Writes
    public int readNBytes(@Writes byte[] b, int off, int len) throws IOException;
    @Writes
    public long transferTo(@Writes OutputStream out) throws IOException;
}
