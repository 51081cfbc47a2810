package javax.xml.transform;

public abstract class TransformerFactory {
    @Fresh @Unknown
    public static TransformerFactory newInstance() throws TransformerFactoryConfigurationError;
    @Fresh @Unknown
    public static TransformerFactory newInstance(String factoryClassName, ClassLoader classLoader)
            throws TransformerFactoryConfigurationError;
}
