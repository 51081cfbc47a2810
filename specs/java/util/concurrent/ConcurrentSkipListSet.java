package java.util.concurrent;

public class ConcurrentSkipListSet<E> implements java.util.NavigableSet<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public ConcurrentSkipListSet() {}
    //@ ensures true;
    public ConcurrentSkipListSet(@Later java.util.Comparator<? super E> comparator) {}
    //@ signals (RuntimeException e) true;
    @Calls({"add", "addAll"})
    public ConcurrentSkipListSet(@Reads java.util.Collection<? extends E> c) {}
    //@ signals (RuntimeException e) true;
    @Calls({"add", "addAll"})
    public ConcurrentSkipListSet(@Reads java.util.SortedSet<E> s) {}

    //@ signals (NullPointerException e) element == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.SetRange;
    @Refuses("IllegalArgumentException")
    public boolean add(E element);

    // Unlike Object's, these call methods that a subclass may override.
    public boolean equals(Object other);
    public int hashCode();
}
