package java.util.concurrent.atomic;

public class AtomicLong extends Number {
    //@ ensures true;
    public AtomicLong(long initialValue) {}
    //@ ensures true;
    public AtomicLong() {}
    //@ ensures true;
    @Calls({}) @Acquires
    public final long get();
    //@ ensures true;
    @Calls({}) @Releases
    public final void set(long newValue);
    //@ ensures true;
    @Calls({}) @Releases
    public final void lazySet(long newValue);
    //@ ensures true;
    @Releases @Acquires
    public final long getAndSet(long newValue);
    //@ ensures true;
    @Releases
    public final boolean compareAndSet(long expectedValue, long newValue);
    //@ ensures true;
    public final long incrementAndGet();

    //@ ensures true;
    public final long decrementAndGet();
    //@ ensures true;
    public final long getAndIncrement();
    //@ ensures true;
    public final long getAndDecrement();
    //@ ensures true;
    public final long addAndGet(long delta);
    //@ ensures true;
    public final long getAndAdd(long delta);
    //@ ensures true;
    public int intValue();
    //@ ensures true;
    public long longValue();
    //@ ensures \result != null;
    public String toString();

    //@ signals (NullPointerException e) updateFunction == null;
    public final long updateAndGet(@Callback java.util.function.LongUnaryOperator updateFunction);
    //@ signals (NullPointerException e) updateFunction == null;
    public final long getAndUpdate(@Callback java.util.function.LongUnaryOperator updateFunction);
    //@ signals (NullPointerException e) accumulatorFunction == null;
    public final long accumulateAndGet(long x, @Callback java.util.function.LongBinaryOperator accumulatorFunction);
}
