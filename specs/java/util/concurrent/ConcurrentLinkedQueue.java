package java.util.concurrent;

public class ConcurrentLinkedQueue<E> implements java.util.Queue<E>, java.io.Serializable, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public ConcurrentLinkedQueue() {}
    //@ signals (NullPointerException e) true;
    public ConcurrentLinkedQueue(@Reads java.util.Collection<? extends E> c) {}

    //@ ensures \result;
    //@ signals (NullPointerException e) element == null;
    public boolean add(E element);
    //@ ensures \result;
    //@ signals (NullPointerException e) element == null;
    public boolean offer(E element);
}
