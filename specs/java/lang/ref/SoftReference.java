package java.lang.ref;

public class SoftReference<T> extends Reference<T> {
    //@ ensures true;
    public SoftReference(T referent) {}
    //@ ensures true;
    public SoftReference(T referent, ReferenceQueue<? super T> queue) {}
}
