package java.security;

public abstract class MessageDigest implements jverify.Mutable {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) algorithm == null;
    @Fresh
    public static MessageDigest getInstance(String algorithm) throws NoSuchAlgorithmException;
    @Fresh
    public static MessageDigest getInstance(String algorithm, String provider) throws NoSuchAlgorithmException, NoSuchProviderException;
    @Fresh
    public static MessageDigest getInstance(String algorithm, @Inspects Provider provider) throws NoSuchAlgorithmException;

    @Writes
    public void update(byte input);
    @Writes
    public void update(@Reads byte[] input);
    @Writes
    public void update(@Reads byte[] input, int offset, int len);
    @Writes
    public final void update(@Writes java.nio.ByteBuffer input);
    @Writes @Fresh
    public byte[] digest();
    @Writes @Fresh
    public byte[] digest(@Reads byte[] input);
    @Writes
    public int digest(@Writes byte[] buf, int offset, int len) throws DigestException;
}
