package java.lang;

public class ThreadLocal<T> {
    //@ ensures true;
    public ThreadLocal() {}
    //@ signals (RuntimeException e) this instanceof jverify.Supplied;
    @Refuses("RuntimeException")
    public T get();
    //@ ensures true;
    public void set(T value);
    //@ ensures true;
    public void remove();
    //@ ensures \result != null;
    //@ ensures \result instanceof jverify.Supplied;
    //@ signals (NullPointerException e) supplier == null;
    public static <S> ThreadLocal<S> withInitial(java.util.function.Supplier<? extends S> supplier);
    //@ ensures true;
    protected T initialValue();
}
