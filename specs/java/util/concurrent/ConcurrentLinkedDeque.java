package java.util.concurrent;

public class ConcurrentLinkedDeque<E> implements java.util.Deque<E>, java.io.Serializable, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public ConcurrentLinkedDeque() {}
    //@ signals (NullPointerException e) true;
    public ConcurrentLinkedDeque(@Reads java.util.Collection<? extends E> c) {}

    //@ ensures \result;
    //@ signals (NullPointerException e) element == null;
    public boolean add(E element);
    //@ ensures \result;
    //@ signals (NullPointerException e) element == null;
    public boolean offer(E element);
}
