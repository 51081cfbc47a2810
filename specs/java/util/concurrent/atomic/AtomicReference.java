package java.util.concurrent.atomic;

public class AtomicReference<V> implements java.io.Serializable {
    //@ ensures true;
    public AtomicReference(V initialValue) {}
    //@ ensures true;
    public AtomicReference() {}
    //@ ensures true;
    @Calls({}) @Acquires
    public final V get();
    //@ ensures true;
    @Calls({}) @Releases
    public final void set(V newValue);
    //@ ensures true;
    @Calls({}) @Releases
    public final void lazySet(V newValue);
    //@ ensures true;
    @Releases @Acquires
    public final V getAndSet(V newValue);
    //@ ensures true;
    @Releases
    public final boolean compareAndSet(V expectedValue, V newValue);
    //@ signals (NullPointerException e) updateFunction == null;
    public final V updateAndGet(@Callback java.util.function.UnaryOperator<V> updateFunction);

    //@ signals (NullPointerException e) updateFunction == null;
    public final V getAndUpdate(@Callback java.util.function.UnaryOperator<V> updateFunction);
    //@ signals (NullPointerException e) accumulatorFunction == null;
    public final V accumulateAndGet(V x, @Callback java.util.function.BinaryOperator<V> accumulatorFunction);
}
