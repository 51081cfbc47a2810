package javax.crypto.spec;

public class IvParameterSpec {
    //@ signals (RuntimeException e) true;
    public IvParameterSpec(@Reads byte[] iv) {}
    //@ signals (RuntimeException e) true;
    public IvParameterSpec(@Reads byte[] iv, int offset, int len) {}
}
