package java.util.concurrent.atomic;

public class AtomicLongArray implements java.io.Serializable {
    //@ ensures length() == length;
    //@ signals (NegativeArraySizeException e) length < 0;
    public AtomicLongArray(int length) {}
    //@ context array != null ==> Perm(array[*], read);
    //@ ensures array != null ** length() == array.length;
    //@ signals (NullPointerException e) array == null;
    public AtomicLongArray(long[] array) {}

    //@ ensures \result >= 0;
    @Calls({})
    public final /*@ pure @*/ int length();
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({})
    public final long get(int i);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({})
    public final void set(int i, long newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    public final boolean compareAndSet(int i, long expectedValue, long newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    public final long incrementAndGet(int i);
}
