package java.net.http;

public abstract class HttpRequest {
    @Fresh
    public static Builder newBuilder();
    @Fresh
    public static Builder newBuilder(java.net.URI uri);

    public interface Builder extends jverify.Mutable {}
}
