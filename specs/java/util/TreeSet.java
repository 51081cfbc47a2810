package java.util;

public class TreeSet<E> implements NavigableSet<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public TreeSet() {}
    //@ ensures state(1) ** size() == 0;
    public TreeSet(Comparator<? super E> comparator) {}
    //@ context s.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) s == null;
    @Calls({"add", "addAll"})
    public TreeSet(SortedSet<E> s) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Calls({"add", "addAll"})
    public TreeSet(Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();

    //@ context state(1);
    //@ signals (NullPointerException e) element == null;
    public boolean add(E element);
    //@ context state(1);
    //@ signals (NullPointerException e) other == null;
    public boolean remove(Object other);

    //@ context state(read);
    //@ signals (NullPointerException e) other == null;
    public boolean contains(Object other);
}
