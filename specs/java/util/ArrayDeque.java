package java.util;

public class ArrayDeque<E> implements Deque<E>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures size() == 0;
    @Fresh
    public ArrayDeque() {}
    //@ ensures size() == 0;
    @Fresh
    public ArrayDeque(int numElements) {}
    //@ signals (NullPointerException e) true;
    @Calls("addLast") @Fresh
    public ArrayDeque(@Reads Collection<? extends E> c) {}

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
    //@ ensures size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    @Writes
    public void addFirst(E element);
    //@ ensures size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    @Writes
    public void addLast(E element);

    //@ ensures size() == \old(size()) + 1;
    //@ signals (NullPointerException e) element == null;
    @Writes
    public void push(E element);
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E remove();
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E removeFirst();
    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E removeLast();

    //@ ensures \result != null ** size() == \old(size()) - 1;
    //@ signals (NoSuchElementException e) \old(size()) == 0;
    @Writes
    public E pop();
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    @Writes
    public E poll();
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    @Writes
    public E pollFirst();
    //@ ensures \result == null <==> \old(size()) == 0;
    //@ ensures size() == \old(size()) - (\result == null ? 0 : 1);
    @Writes
    public E pollLast();

    //@ ensures \result == null <==> size() == 0;
    @Reads
    public E peek();

    //@ ensures size() == 0;
    @Writes
    public void clear();

    //@ ensures \result != null;
    @Reads
    public String toString();
}
