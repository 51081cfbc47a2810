package javax.xml.parsers;

public abstract class DocumentBuilderFactory {
    @Fresh @Unknown
    public static DocumentBuilderFactory newInstance();
    @Fresh @Unknown
    public static DocumentBuilderFactory newInstance(String factoryClassName, ClassLoader classLoader);
}
