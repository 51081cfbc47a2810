package java.net;

// Its streams lock, so one thread may read while another writes.
public class Socket implements java.io.Closeable {
    @Shared
    public java.io.InputStream getInputStream() throws java.io.IOException;
    @Shared
    public java.io.OutputStream getOutputStream() throws java.io.IOException;
}
