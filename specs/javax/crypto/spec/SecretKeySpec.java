package javax.crypto.spec;

public class SecretKeySpec implements java.io.Serializable {
    //@ signals (RuntimeException e) true;
    public SecretKeySpec(@Reads byte[] key, String algorithm) {}
    //@ signals (RuntimeException e) true;
    public SecretKeySpec(@Reads byte[] key, int offset, int len, String algorithm) {}
}
