package java.util.concurrent;

public class CopyOnWriteArrayList<E> implements java.util.List<E>, java.util.RandomAccess, Cloneable,
        java.io.Serializable, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public CopyOnWriteArrayList() {}
    //@ context c.state(read);
    //@ signals (NullPointerException e) c == null;
    public CopyOnWriteArrayList(java.util.Collection<? extends E> c) {}
    //@ context toCopyIn != null ==> Perm(toCopyIn[*], read);
    //@ signals (NullPointerException e) toCopyIn == null;
    public CopyOnWriteArrayList(E[] toCopyIn) {}

    //@ ensures true;
    public boolean addIfAbsent(E element);
    public int indexOf(E element, int index);
    public int lastIndexOf(E element, int index);
}
