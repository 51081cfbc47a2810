package javax.crypto;

public class Cipher {
    @Fresh
    public static final Cipher getInstance(String transformation) throws java.security.NoSuchAlgorithmException,
            NoSuchPaddingException;
    @Fresh
    public static final Cipher getInstance(String transformation, String provider)
            throws java.security.NoSuchAlgorithmException, java.security.NoSuchProviderException, NoSuchPaddingException;
    @Fresh
    public static final Cipher getInstance(String transformation, @Inspects java.security.Provider provider)
            throws java.security.NoSuchAlgorithmException, NoSuchPaddingException;
    @Writes @Fresh
    public final byte[] doFinal() throws IllegalBlockSizeException, BadPaddingException;
    @Writes @Fresh
    public final byte[] doFinal(@Reads byte[] input) throws IllegalBlockSizeException, BadPaddingException;
    public final int doFinal(byte[] output, int outputOffset) throws IllegalBlockSizeException, ShortBufferException,
            BadPaddingException;
    public final int doFinal(java.nio.ByteBuffer input, java.nio.ByteBuffer output) throws ShortBufferException,
            IllegalBlockSizeException, BadPaddingException;
    @Writes @Fresh
    public final byte[] doFinal(@Reads byte[] input, int inputOffset, int inputLen) throws IllegalBlockSizeException,
            BadPaddingException;
    public final int doFinal(byte[] input, int inputOffset, int inputLen, byte[] output) throws ShortBufferException,
            IllegalBlockSizeException, BadPaddingException;
    public final int doFinal(byte[] input, int inputOffset, int inputLen, byte[] output, int outputOffset)
            throws ShortBufferException, IllegalBlockSizeException, BadPaddingException;
    @Writes @Fresh
    public final byte[] update(@Reads byte[] input);
    public final int update(java.nio.ByteBuffer input, java.nio.ByteBuffer output) throws ShortBufferException;
    @Writes @Fresh
    public final byte[] update(@Reads byte[] input, int inputOffset, int inputLen);
    public final int update(byte[] input, int inputOffset, int inputLen, byte[] output) throws ShortBufferException;
    public final int update(byte[] input, int inputOffset, int inputLen, byte[] output, int outputOffset)
            throws ShortBufferException;
}
