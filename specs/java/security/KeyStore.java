package java.security;

public class KeyStore {
    @Fresh
    public static KeyStore getInstance(String type) throws KeyStoreException;
    @Fresh
    public static KeyStore getInstance(String type, String provider) throws KeyStoreException, NoSuchProviderException;
    @Fresh
    public static KeyStore getInstance(String type, @Inspects Provider provider) throws KeyStoreException;
    public static final KeyStore getInstance(java.io.File file, char[] password) throws KeyStoreException,
            java.io.IOException, NoSuchAlgorithmException, java.security.cert.CertificateException;
    public static final KeyStore getInstance(java.io.File file, KeyStore.LoadStoreParameter param)
            throws KeyStoreException, java.io.IOException, NoSuchAlgorithmException,
            java.security.cert.CertificateException;
}
