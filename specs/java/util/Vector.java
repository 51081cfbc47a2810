package java.util;

public class Vector<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ public group state(frac p) = true;

    //@ ensures true;
    public Vector() {}
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public Vector(int initialCapacity) {}
    //@ signals (IllegalArgumentException e) true;
    public Vector(int initialCapacity, int capacityIncrement) {}
    //@ signals (NullPointerException e) c == null;
    public Vector(@Copies Collection<? extends E> c) {}

    //@ ensures \result >= 0;
    public synchronized int size();
    //@ ensures true;
    public synchronized boolean isEmpty();
    //@ ensures true;
    public synchronized void addElement(E other);
    //@ signals (ArrayIndexOutOfBoundsException e) true;
    public synchronized E elementAt(int index);
    public synchronized int indexOf(Object other, int index);
    public synchronized int lastIndexOf(Object other, int index);

    // Unlike Object's, these call methods that a subclass may override.
    public boolean equals(Object other);
    public int hashCode();

    //@ ensures \result instanceof jverify.LiveIterator ** \result.cursor();
    @View
    public synchronized Iterator<E> iterator();

    @Assumes("nothing changes a `Vector` while a sub-list of it is walked")
    @Shared
    public synchronized List<E> subList(int fromIndex, int toIndex);
    //@ ensures \result != null ** \result.cursor();
    @Assumes("nothing changes a `Vector` while a stream of it runs")
    @View
    public java.util.stream.Stream<E> stream();

    //@ ensures \result != null;
    @Fresh
    public Enumeration<E> elements();
}
