package java.util;

public class PriorityQueue<E> implements Queue<E>, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public PriorityQueue() {}
    //@ ensures state(1) ** size() == 0;
    public PriorityQueue(Comparator<? super E> comparator) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    public PriorityQueue(int initialCapacity) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    public PriorityQueue(int initialCapacity, Comparator<? super E> comparator) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    public PriorityQueue(Collection<? extends E> c) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    public PriorityQueue(PriorityQueue<? extends E> c) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    public PriorityQueue(SortedSet<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(1);
    //@ ensures \result ** size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public boolean add(E element);
    //@ context state(1);
    //@ ensures \result ** size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    public boolean offer(E element);
    //@ context state(1);
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    public E poll();

    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
