package java.net;

public class URLClassLoader extends ClassLoader implements java.io.Closeable {
    @Fresh
    public URL[] getURLs();
}
