package java.io;

public class ByteArrayOutputStream extends OutputStream {
    //@ ensures true;
    @Fresh
    public ByteArrayOutputStream() {}
    //@ signals (IllegalArgumentException e) size < 0;
    @Fresh
    public ByteArrayOutputStream(int size) {}
    //@ ensures \result != null;
    @Reads @Fresh
    public byte[] toByteArray();
    //@ ensures true;
    @Reads
    public int size();
    //@ ensures true;
    @Writes
    public void reset();
    @Writes
    public void writeBytes(@Reads byte[] b);
    @Writes
    public void writeTo(@Writes OutputStream out) throws IOException;
    @Writes
    public void write(int b);
    @Writes
    public void write(@Reads byte[] b, int off, int len);
    //@ ensures \result != null;
    @Reads
    public String toString();
    @Reads
    public String toString(String charsetName) throws UnsupportedEncodingException;
    @Reads
    public String toString(int hibyte);
    @Reads
    public String toString(java.nio.charset.Charset charset);
}
