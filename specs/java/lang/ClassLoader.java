package java.lang;

public abstract class ClassLoader {
    @Calls("getName")
    protected ClassLoader() {}

    @Harmless
    public static ClassLoader getSystemClassLoader();
    @Harmless
    public final ClassLoader getParent();
    @Harmless
    public java.net.URL getResource(String name);
    @Fresh
    public java.util.Enumeration<java.net.URL> getResources(String name) throws java.io.IOException;
    @Fresh
    public java.io.InputStream getResourceAsStream(String name);
    @Fresh
    public static java.util.Enumeration<java.net.URL> getSystemResources(String name) throws java.io.IOException;
    @Fresh
    public static java.io.InputStream getSystemResourceAsStream(String name);
}
