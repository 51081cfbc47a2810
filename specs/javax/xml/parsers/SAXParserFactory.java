package javax.xml.parsers;

public abstract class SAXParserFactory {
    @Fresh @Unknown
    public static SAXParserFactory newInstance();
    @Fresh @Unknown
    public static SAXParserFactory newInstance(String factoryClassName, ClassLoader classLoader);
}
