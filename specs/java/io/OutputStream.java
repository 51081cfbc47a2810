package java.io;

public abstract class OutputStream implements Closeable {
    //@ ensures true;
    @Fresh
    public OutputStream() {}
    @Writes
    public abstract void write(int b) throws IOException;
    @Writes
    public void write(@Reads byte[] b) throws IOException;
    @Writes
    public void write(@Reads byte[] b, int off, int len) throws IOException;
    @Writes
    public void flush() throws IOException;
    @Writes
    public void close() throws IOException;
}
