package java.net.http;

public abstract class HttpRequest {
    @Fresh
    public static Builder newBuilder();
    @Fresh
    public static Builder newBuilder(java.net.URI uri);

    public interface Builder extends jverify.Mutable {}

    @Fresh
    public static HttpRequest.Builder newBuilder(HttpRequest request, @Callback java.util.function.BiPredicate<String,
            String> filter);
}
