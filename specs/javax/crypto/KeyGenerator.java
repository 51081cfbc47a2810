package javax.crypto;

public class KeyGenerator {
    @Fresh
    public static final KeyGenerator getInstance(String algorithm) throws java.security.NoSuchAlgorithmException;
    @Fresh
    public static final KeyGenerator getInstance(String algorithm, String provider)
            throws java.security.NoSuchAlgorithmException, java.security.NoSuchProviderException;
    @Fresh
    public static final KeyGenerator getInstance(String algorithm, @Inspects java.security.Provider provider)
            throws java.security.NoSuchAlgorithmException;
}
