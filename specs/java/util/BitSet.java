package java.util;

public class BitSet implements Cloneable, java.io.Serializable, jverify.Mutable {
    //@ ensures true;
    @Fresh
    public BitSet() {}
    //@ signals (NegativeArraySizeException e) nbits < 0;
    @Fresh
    public BitSet(int nbits) {}

    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    @Reads
    public boolean get(int bitIndex);
    //@ ensures \result != null;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    @Reads @Fresh
    public BitSet get(int fromIndex, int toIndex);

    //@ ensures true;
    @Writes
    public void clear();
    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    @Writes
    public void clear(int bitIndex);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    @Writes
    public void clear(int fromIndex, int toIndex);

    //@ signals (NullPointerException e) set == null;
    @Writes
    public void and(@Reads BitSet set);
    //@ signals (NullPointerException e) set == null;
    @Writes
    public void or(@Reads BitSet set);
    //@ signals (NullPointerException e) set == null;
    @Writes
    public void andNot(@Reads BitSet set);

    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    @Writes
    public void set(int bitIndex);
    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    @Writes
    public void set(int bitIndex, boolean value);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    @Writes
    public void set(int fromIndex, int toIndex);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    @Writes
    public void set(int fromIndex, int toIndex, boolean value);

    //@ ensures \result == -1 || \result >= fromIndex;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0;
    @Reads
    public int nextSetBit(int fromIndex);
    //@ ensures true;
    @Reads
    public int cardinality();
    //@ ensures true;
    @Reads
    public boolean isEmpty();

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    // It trims the original.
    //@ ensures \result instanceof BitSet ** ((BitSet) \result).state(1);
    @Writes
    public Object clone();
    //@ ensures \result.cursor();
    @Reads @View
    public java.util.stream.IntStream stream();
    //@ signals (RuntimeException e) true;
    @Writes
    public void flip(int bitIndex);
    //@ signals (RuntimeException e) true;
    @Writes
    public void flip(int fromIndex, int toIndex);
    //@ signals (RuntimeException e) true;
    @Writes
    public void xor(@Reads BitSet set);
    //@ signals (RuntimeException e) true;
    @Reads
    public boolean intersects(@Reads BitSet set);
    //@ signals (RuntimeException e) true;
    @Reads
    public int nextClearBit(int fromIndex);
}
