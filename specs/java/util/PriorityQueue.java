package java.util;

public class PriorityQueue<E> implements Queue<E>, java.io.Serializable, jverify.Modifiable {
    //@ ensures size() == 0;
    @Fresh
    public PriorityQueue() {}
    //@ ensures size() == 0;
    @Fresh
    public PriorityQueue(@Later Comparator<? super E> comparator) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    @Fresh
    public PriorityQueue(int initialCapacity) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 1;
    @Fresh
    public PriorityQueue(int initialCapacity, @Later Comparator<? super E> comparator) {}
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Fresh
    public PriorityQueue(@Reads Collection<? extends E> c) {}
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Fresh
    public PriorityQueue(@Reads PriorityQueue<? extends E> c) {}
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Fresh
    public PriorityQueue(@Reads SortedSet<? extends E> c) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ ensures \result ** size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    @Writes
    public boolean add(E element);
    //@ ensures \result ** size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    @Writes
    public boolean offer(E element);
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    @Writes
    public E poll();

    //@ ensures \result != null;
    @Reads
    public String toString();
}
