package java.util;

public class HashSet<E> implements Set<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public HashSet() {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public HashSet(int initialCapacity) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) true;
    public HashSet(int initialCapacity, float loadFactor) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) c == null;
    @Calls({"add", "addAll"})
    public HashSet(Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(1);
    //@ ensures size() == \old(size()) + (\result ? 1 : 0);
    public boolean add(E element);
    //@ context state(1);
    //@ ensures size() == \old(size()) - (\result ? 1 : 0);
    public boolean remove(Object other);
    //@ context state(1);
    //@ ensures size() == 0;
    public void clear();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
