package java.net;

public class InetAddress implements java.io.Serializable {
    @Harmless
    public static InetAddress getByName(String host) throws UnknownHostException;
    @Harmless
    public static InetAddress getLocalHost() throws UnknownHostException;
    @Harmless
    public String getHostName();
    @Harmless
    public String getHostAddress();
    @Fresh
    public byte[] getAddress();
    @Fresh
    public static InetAddress[] getAllByName(String host) throws UnknownHostException;
}
