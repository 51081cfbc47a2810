package java.net;

public final class URL implements java.io.Serializable {
    //@ ensures true;
    public String getProtocol();
    //@ ensures true;
    public String getHost();
    //@ ensures true;
    public String getPath();
    //@ ensures true;
    public String getFile();
    //@ ensures true;
    public int getPort();
    @Harmless
    public URI toURI() throws URISyntaxException;
    @Fresh @Unknown
    public URLConnection openConnection() throws java.io.IOException;
    @Fresh @Unknown
    public URLConnection openConnection(Proxy proxy) throws java.io.IOException;
    @Fresh @Unknown
    public final java.io.InputStream openStream() throws java.io.IOException;
}
