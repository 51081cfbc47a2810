package java.util;

public class HashSet<E> implements Set<E>, Cloneable, java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ ensures size() == 0;
    @Fresh
    public HashSet() {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Fresh
    public HashSet(int initialCapacity) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public HashSet(int initialCapacity, float loadFactor) {}
    //@ signals (NullPointerException e) c == null;
    @Calls({"add", "addAll"}) @Fresh
    public HashSet(@Reads Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ ensures size() == \old(size()) + (\result ? 1 : 0);
    @Writes
    public boolean add(E element);
    //@ ensures size() == \old(size()) - (\result ? 1 : 0);
    @Writes
    public boolean remove(@Compares Object other);
    //@ ensures size() == 0;
    @Writes
    public void clear();

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    //@ ensures \result instanceof HashSet ** ((HashSet) \result).state(1);
    @Reads
    public Object clone();
}
