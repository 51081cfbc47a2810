package java.util.concurrent.atomic;

public class AtomicBoolean implements java.io.Serializable {
    //@ ensures true;
    public AtomicBoolean(boolean initialValue) {}
    //@ ensures true;
    public AtomicBoolean() {}
    //@ ensures true;
    @Calls({}) @Acquires
    public final boolean get();
    //@ ensures true;
    @Calls({}) @Releases
    public final void set(boolean newValue);
    //@ ensures true;
    @Calls({}) @Releases
    public final void lazySet(boolean newValue);
    //@ ensures true;
    @Releases @Acquires
    public final boolean getAndSet(boolean newValue);
    //@ ensures true;
    @Releases
    public final boolean compareAndSet(boolean expectedValue, boolean newValue);
}
