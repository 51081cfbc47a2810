package javax.net.ssl;

public class TrustManagerFactory {
    @Fresh
    public static final TrustManagerFactory getInstance(String algorithm) throws java.security.NoSuchAlgorithmException;
    @Fresh
    public static final TrustManagerFactory getInstance(String algorithm, String provider)
            throws java.security.NoSuchAlgorithmException, java.security.NoSuchProviderException;
    @Fresh
    public static final TrustManagerFactory getInstance(String algorithm,
            @Inspects java.security.Provider provider) throws java.security.NoSuchAlgorithmException;
}
