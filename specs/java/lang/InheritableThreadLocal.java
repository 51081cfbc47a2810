package java.lang;

public class InheritableThreadLocal<T> extends ThreadLocal<T> {
    //@ ensures true;
    public InheritableThreadLocal() {}
    //@ ensures true;
    protected T childValue(T parentValue);
}
