package java.nio.channels;

public final class Channels {
    @Harmless
    public static ReadableByteChannel newChannel(@Takes java.io.InputStream in);
    @Harmless
    public static WritableByteChannel newChannel(@Takes java.io.OutputStream out);
}
