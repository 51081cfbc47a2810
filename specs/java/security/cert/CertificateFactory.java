package java.security.cert;

public class CertificateFactory {
    @Fresh
    public static final CertificateFactory getInstance(String type) throws CertificateException;
    @Fresh
    public static final CertificateFactory getInstance(String type, String provider) throws CertificateException,
            java.security.NoSuchProviderException;
    @Fresh
    public static final CertificateFactory getInstance(String type, @Inspects java.security.Provider provider)
            throws CertificateException;
}
