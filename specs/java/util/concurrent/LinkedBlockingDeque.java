package java.util.concurrent;

public class LinkedBlockingDeque<E> implements BlockingQueue<E>, java.util.Deque<E>, java.io.Serializable {
    //@ public group state(frac p) = true;

    //@ ensures true;
    public LinkedBlockingDeque() {}
    //@ context c.state(read);
    //@ signals (RuntimeException e) true;
    public LinkedBlockingDeque(java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) capacity < 1;
    public LinkedBlockingDeque(int capacity) {}

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();
    //@ signals (NullPointerException e) element == null;
    public void putFirst(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    public void putLast(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    public boolean offerFirst(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    public boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    public boolean offerLast(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    public boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException;

    //@ ensures \result != null;
    public E takeFirst() throws InterruptedException;
    //@ ensures \result != null;
    public E takeLast() throws InterruptedException;
    //@ ensures true;
    public E pollFirst();
    //@ signals (NullPointerException e) unit == null;
    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures true;
    public E pollLast();
    //@ signals (NullPointerException e) unit == null;
    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException;
}
