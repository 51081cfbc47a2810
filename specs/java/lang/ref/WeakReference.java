package java.lang.ref;

public class WeakReference<T> extends Reference<T> {
    //@ ensures true;
    public WeakReference(T referent) {}
    //@ ensures true;
    public WeakReference(T referent, ReferenceQueue<? super T> queue) {}
}
