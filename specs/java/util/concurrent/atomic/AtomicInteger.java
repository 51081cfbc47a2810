package java.util.concurrent.atomic;

public class AtomicInteger extends Number {
    //@ ensures true;
    public AtomicInteger(int initialValue) {}
    //@ ensures true;
    public AtomicInteger() {}
    //@ ensures true;
    @Calls({}) @Acquires
    public final int get();
    //@ ensures true;
    @Calls({}) @Releases
    public final void set(int newValue);
    //@ ensures true;
    @Calls({}) @Releases
    public final void lazySet(int newValue);
    //@ ensures true;
    @Releases @Acquires
    public final int getAndSet(int newValue);
    //@ ensures true;
    @Releases
    public final boolean compareAndSet(int expectedValue, int newValue);
    //@ ensures true;
    public final int incrementAndGet();

    //@ ensures true;
    public final int decrementAndGet();
    //@ ensures true;
    public final int getAndIncrement();
    //@ ensures true;
    public final int getAndDecrement();
    //@ ensures true;
    public final int addAndGet(int delta);
    //@ ensures true;
    public final int getAndAdd(int delta);
    //@ ensures true;
    public int intValue();
    //@ ensures true;
    public long longValue();
    //@ ensures \result != null;
    public String toString();

    //@ signals (NullPointerException e) updateFunction == null;
    public final int updateAndGet(@Callback java.util.function.IntUnaryOperator updateFunction);
    //@ signals (NullPointerException e) updateFunction == null;
    public final int getAndUpdate(@Callback java.util.function.IntUnaryOperator updateFunction);
    //@ signals (NullPointerException e) accumulatorFunction == null;
    public final int accumulateAndGet(int x, @Callback java.util.function.IntBinaryOperator accumulatorFunction);
}
