package java.net;

public final class URI implements Comparable<URI>, java.io.Serializable {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) str == null;
    //@ signals (IllegalArgumentException e) true;
    public static URI create(String str);
    //@ ensures true;
    public boolean isAbsolute();
    //@ ensures true;
    public String getScheme();
    //@ ensures true;
    public String getHost();
    //@ ensures true;
    public int getPort();
    //@ ensures true;
    public String getPath();
    //@ ensures true;
    public String getRawPath();
    //@ ensures true;
    public String getQuery();
    //@ ensures true;
    public String getRawQuery();
    //@ ensures true;
    public String getAuthority();
    //@ ensures true;
    public String getFragment();
    //@ ensures \result != null;
    public String toASCIIString();
    //@ ensures \result != null;
    public URI normalize();
    //@ ensures \result != null;
    public String getSchemeSpecificPart();
    @Harmless
    public URI(String str) throws URISyntaxException {}
    @Harmless
    public URI(String scheme, String ssp, String fragment) throws URISyntaxException {}
    @Harmless
    public URI(String scheme, String host, String path, String fragment) throws URISyntaxException {}
    @Harmless
    public URI(String scheme, String authority, String path, String query, String fragment) throws URISyntaxException {}
    @Harmless
    public URI(String scheme, String userInfo, String host, int port, String path, String query,
            String fragment) throws URISyntaxException {}
    @Harmless
    public URI resolve(URI uri);
    @Harmless
    public URI resolve(String str);
    @Harmless
    public URL toURL() throws MalformedURLException;
    @Harmless
    public int compareTo(URI that);
}
