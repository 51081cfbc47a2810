package java.util.concurrent;

public class CopyOnWriteArrayList<E> implements java.util.List<E>, java.util.RandomAccess, Cloneable,
        java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public CopyOnWriteArrayList() {}
    //@ signals (NullPointerException e) c == null;
    public CopyOnWriteArrayList(@Copies java.util.Collection<? extends E> c) {}
    //@ signals (NullPointerException e) toCopyIn == null;
    public CopyOnWriteArrayList(@Reads E[] toCopyIn) {}

    //@ ensures true;
    public boolean addIfAbsent(E element);
    public int indexOf(E element, int index);
    public int lastIndexOf(E element, int index);
}
