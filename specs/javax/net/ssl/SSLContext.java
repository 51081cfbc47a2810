package javax.net.ssl;

public class SSLContext {
    @Fresh
    public static SSLContext getInstance(String protocol) throws java.security.NoSuchAlgorithmException;
    @Fresh
    public static SSLContext getInstance(String protocol, String provider)
            throws java.security.NoSuchAlgorithmException, java.security.NoSuchProviderException;
    @Fresh
    public static SSLContext getInstance(String protocol, @Inspects java.security.Provider provider)
            throws java.security.NoSuchAlgorithmException;
    // Listed, since what these return goes on reading the context.
    @Reads @Fresh @Unknown
    public final SSLEngine createSSLEngine();
    @Reads @Fresh @Unknown
    public final SSLEngine createSSLEngine(String peerHost, int peerPort);
    @Reads @Fresh
    public final SSLParameters getDefaultSSLParameters();
    @Reads @Fresh
    public final SSLParameters getSupportedSSLParameters();
    @Reads @Unknown
    public final SSLSocketFactory getSocketFactory();
    @Reads @Unknown
    public final SSLServerSocketFactory getServerSocketFactory();
}
