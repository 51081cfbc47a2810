package javax.crypto;

public class Mac implements Cloneable {
    @Fresh
    public static final Mac getInstance(String algorithm) throws java.security.NoSuchAlgorithmException;
    @Fresh
    public static final Mac getInstance(String algorithm, String provider)
            throws java.security.NoSuchAlgorithmException, java.security.NoSuchProviderException;
    @Fresh
    public static final Mac getInstance(String algorithm, @Inspects java.security.Provider provider)
            throws java.security.NoSuchAlgorithmException;
    @Writes
    public final void update(byte input) throws IllegalStateException;
    @Writes
    public final void update(@Reads byte[] input) throws IllegalStateException;
    @Writes
    public final void update(@Writes java.nio.ByteBuffer input);
    @Writes
    public final void update(@Reads byte[] input, int offset, int len) throws IllegalStateException;
    @Writes @Fresh
    public final byte[] doFinal() throws IllegalStateException;
    @Writes @Fresh
    public final byte[] doFinal(@Reads byte[] input) throws IllegalStateException;
    public final void doFinal(byte[] output, int outOffset) throws ShortBufferException, IllegalStateException;
}
