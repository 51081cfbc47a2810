package java.io;

public class ByteArrayInputStream extends InputStream {
    // It keeps a share of the array for good.
    //@ requires buf != null ==> Perm(buf[*], read);
    //@ signals (NullPointerException e) buf == null;
    @Fresh
    public ByteArrayInputStream(byte[] buf) {}
    //@ requires buf != null ==> Perm(buf[*], read);
    //@ signals (NullPointerException e) buf == null;
    @Fresh
    public ByteArrayInputStream(byte[] buf, int offset, int length) {}
}
