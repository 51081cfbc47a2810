package java.util;

public class TreeSet<E> implements NavigableSet<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures size() == 0;
    @Fresh
    public TreeSet() {}
    //@ ensures size() == 0;
    @Fresh
    public TreeSet(@Later Comparator<? super E> comparator) {}
    //@ signals (NullPointerException e) s == null;
    @Calls({"add", "addAll"}) @Fresh
    public TreeSet(@Reads SortedSet<E> s) {}
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Calls({"add", "addAll"}) @Fresh
    public TreeSet(@Reads Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    //@ signals (NullPointerException e) element == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.SetRange;
    @Writes @Refuses("IllegalArgumentException")
    public boolean add(E element);
    //@ signals (NullPointerException e) other == null;
    @Writes
    public boolean remove(@Compares Object other);

    //@ signals (NullPointerException e) other == null;
    @Reads
    public boolean contains(@Compares Object other);
}
