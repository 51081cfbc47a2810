package java.io;

public abstract class Writer implements Closeable {
    @Writes
    public void write(int c) throws IOException;
    @Writes
    public void write(@Reads char[] cbuf) throws IOException;
    @Writes
    public void write(String str) throws IOException;
    @Writes
    public abstract void write(@Reads char[] cbuf, int off, int len) throws IOException;
    @Writes
    public void write(String str, int off, int len) throws IOException;
    @Writes
    public abstract void flush() throws IOException;
    @Writes
    public abstract void close() throws IOException;
    @Writes @Returned
    public Writer append(@Reads @Callback({"subSequence", "toString"}) CharSequence csq) throws IOException;
    @Writes @Returned
    public Writer append(char c) throws IOException;
    @Writes @Returned
    public Writer append(@Reads @Callback({"subSequence", "toString"}) CharSequence csq, int start, int end)
            throws IOException;
}
