package java.security;

public abstract class Signature {
    @Fresh
    public static Signature getInstance(String algorithm) throws NoSuchAlgorithmException;
    @Fresh
    public static Signature getInstance(String algorithm, String provider) throws NoSuchAlgorithmException,
            NoSuchProviderException;
    @Fresh
    public static Signature getInstance(String algorithm, @Inspects Provider provider) throws NoSuchAlgorithmException;
}
