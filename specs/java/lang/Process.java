package java.lang;

// Its streams lock, and wrap nothing that others can reach.
public abstract class Process {
    @Shared
    public abstract java.io.InputStream getInputStream();
    @Shared
    public abstract java.io.InputStream getErrorStream();
    @Shared
    public abstract java.io.OutputStream getOutputStream();
}
