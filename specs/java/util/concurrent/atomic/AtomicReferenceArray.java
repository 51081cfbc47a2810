package java.util.concurrent.atomic;

public class AtomicReferenceArray<E> implements java.io.Serializable {
    //@ ensures length() == length;
    //@ signals (NegativeArraySizeException e) length < 0;
    public AtomicReferenceArray(int length) {}
    //@ ensures array != null ** length() == array.length;
    //@ signals (NullPointerException e) array == null;
    public AtomicReferenceArray(@Reads E[] array) {}

    //@ ensures \result >= 0;
    @Calls({})
    public final /*@ pure @*/ int length();
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({}) @Acquires
    public final E get(int i);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Calls({}) @Releases
    public final void set(int i, E newValue);
    //@ signals (IndexOutOfBoundsException e) i < 0 || i >= length();
    @Releases
    public final boolean compareAndSet(int i, E expectedValue, E newValue);
}
