package javax.xml.stream;

public abstract class XMLInputFactory {
    @Fresh @Unknown
    public static XMLInputFactory newInstance() throws FactoryConfigurationError;
    @Fresh @Unknown
    public static XMLInputFactory newInstance(String factoryId, ClassLoader classLoader) throws FactoryConfigurationError;
}
