package java.security;

public class KeyFactory {
    @Fresh
    public static KeyFactory getInstance(String algorithm) throws NoSuchAlgorithmException;
    @Fresh
    public static KeyFactory getInstance(String algorithm, String provider) throws NoSuchAlgorithmException,
            NoSuchProviderException;
    @Fresh
    public static KeyFactory getInstance(String algorithm, @Inspects Provider provider) throws NoSuchAlgorithmException;
}
