package java.lang.ref;

public abstract class Reference<T> {
    //@ ensures true;
    public T get();
    //@ ensures true;
    public void clear();
}
