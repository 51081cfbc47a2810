package java.net.http;

public abstract class HttpClient implements AutoCloseable {
    @Fresh
    public static Builder newBuilder();

    public interface Builder extends jverify.Mutable {}
}
