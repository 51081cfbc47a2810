package java.util.concurrent.atomic;

public class AtomicIntegerArray implements java.io.Serializable {
    //@ ensures length() == length;
    //@ signals (NegativeArraySizeException e) length < 0;
    public AtomicIntegerArray(int length) {}
    //@ ensures array != null ** length() == array.length;
    //@ signals (NullPointerException e) array == null;
    public AtomicIntegerArray(@Reads int[] array) {}

    //@ ensures \result >= 0;
    @Calls({})
    public final /*@ pure @*/ int length();
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({}) @Acquires
    public final int get(int i);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({}) @Releases
    public final void set(int i, int newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Releases
    public final boolean compareAndSet(int i, int expectedValue, int newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    public final int incrementAndGet(int i);
}
