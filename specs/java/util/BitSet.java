package java.util;

public class BitSet implements Cloneable, java.io.Serializable, jverify.Mutable {
    //@ ensures state(1);
    public BitSet() {}
    //@ ensures state(1);
    //@ signals (NegativeArraySizeException e) nbits < 0;
    public BitSet(int nbits) {}

    //@ context state(read);
    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    public boolean get(int bitIndex);
    //@ context state(read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    public BitSet get(int fromIndex, int toIndex);

    //@ context state(1);
    public void clear();
    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    public void clear(int bitIndex);
    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    public void clear(int fromIndex, int toIndex);

    //@ context state(1);
    //@ context set != this ==> set.state(read);
    //@ signals (NullPointerException e) set == null;
    public void and(BitSet set);
    //@ context state(1);
    //@ context set != this ==> set.state(read);
    //@ signals (NullPointerException e) set == null;
    public void or(BitSet set);
    //@ context state(1);
    //@ context set != this ==> set.state(read);
    //@ signals (NullPointerException e) set == null;
    public void andNot(BitSet set);

    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    public void set(int bitIndex);
    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) bitIndex < 0;
    public void set(int bitIndex, boolean value);
    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    public void set(int fromIndex, int toIndex);
    //@ context state(1);
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0 || fromIndex > toIndex;
    public void set(int fromIndex, int toIndex, boolean value);

    //@ context state(read);
    //@ ensures \result == -1 || \result >= fromIndex;
    //@ signals (IndexOutOfBoundsException e) fromIndex < 0;
    public int nextSetBit(int fromIndex);
    //@ context state(read);
    public int cardinality();
    //@ context state(read);
    public boolean isEmpty();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
