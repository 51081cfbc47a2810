package java.nio.charset;

public abstract class Charset implements Comparable<Charset> {
    //@ ensures \result != null;
    public static Charset defaultCharset();
    //@ ensures \result != null;
    public final String name();
    //@ signals (IllegalArgumentException e) true;
    public static boolean isSupported(String charsetName);
    @Fresh
    public abstract CharsetDecoder newDecoder();
    @Fresh
    public abstract CharsetEncoder newEncoder();
    @Fresh
    public final java.nio.ByteBuffer encode(@Writes java.nio.CharBuffer cb);
    @Fresh
    public final java.nio.ByteBuffer encode(String str);
    @Fresh
    public final java.nio.CharBuffer decode(@Writes java.nio.ByteBuffer bb);
    @Harmless
    public final int compareTo(Charset that);
}
