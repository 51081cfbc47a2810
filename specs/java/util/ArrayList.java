package java.util;

public class ArrayList<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ ensures size() == 0;
    @Fresh
    public ArrayList() {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Fresh
    public ArrayList(int initialCapacity) {}
    //@ signals (NullPointerException e) c == null;
    @Fresh
    public ArrayList(@Copies Collection<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= size();
    @Reads
    public E get(int index);

    //@ ensures size() == \old(size());
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(size());
    @Writes
    public E set(int index, E element);

    //@ ensures \result ** size() == \old(size()) + 1;
    @Writes
    public boolean add(E element);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index > \old(size());
    @Writes
    public void add(int index, E element);

    //@ ensures size() == \old(size()) - 1;
    //@ signals (IndexOutOfBoundsException e) index < 0 || index >= \old(size());
    @Writes
    public E remove(int index);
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

    //@ ensures size() == \old(size());
    @Writes
    public void ensureCapacity(int minCapacity);
    //@ ensures size() == \old(size());
    @Writes
    public void trimToSize();

    //@ ensures \result instanceof ArrayList ** ((ArrayList) \result).state(1);
    @Reads
    public Object clone();
}
