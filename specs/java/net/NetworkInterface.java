package java.net;

public final class NetworkInterface {
    @Fresh
    public static java.util.Enumeration<NetworkInterface> getNetworkInterfaces() throws SocketException;
    @Fresh
    public java.util.Enumeration<InetAddress> getInetAddresses();
    @Fresh
    public byte[] getHardwareAddress() throws SocketException;
}
