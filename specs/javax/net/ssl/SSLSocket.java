package javax.net.ssl;

public abstract class SSLSocket extends java.net.Socket {
    @Fresh @Unknown
    public SSLParameters getSSLParameters();
    @Fresh @Unknown
    public abstract String[] getEnabledProtocols();
    @Fresh @Unknown
    public abstract String[] getEnabledCipherSuites();
    @Fresh @Unknown
    public abstract String[] getSupportedProtocols();
    @Fresh @Unknown
    public abstract String[] getSupportedCipherSuites();
}
