package java.util.concurrent.atomic;

public class AtomicLongArray implements java.io.Serializable {
    //@ ensures length() == length;
    //@ signals (NegativeArraySizeException e) length < 0;
    public AtomicLongArray(int length) {}
    //@ ensures array != null ** length() == array.length;
    //@ signals (NullPointerException e) array == null;
    public AtomicLongArray(@Reads long[] array) {}

    //@ ensures \result >= 0;
    @Calls({})
    public final /*@ pure @*/ int length();
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({}) @Acquires
    public final long get(int i);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({}) @Releases
    public final void set(int i, long newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Releases
    public final boolean compareAndSet(int i, long expectedValue, long newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    public final long incrementAndGet(int i);
}
