package java.security;

public abstract class KeyPairGenerator {
    @Fresh
    public static KeyPairGenerator getInstance(String algorithm) throws NoSuchAlgorithmException;
    @Fresh
    public static KeyPairGenerator getInstance(String algorithm, String provider) throws NoSuchAlgorithmException,
            NoSuchProviderException;
    @Fresh
    public static KeyPairGenerator getInstance(String algorithm, @Inspects Provider provider)
            throws NoSuchAlgorithmException;
}
