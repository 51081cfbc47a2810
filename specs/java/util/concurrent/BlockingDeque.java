package java.util.concurrent;

public interface BlockingDeque<E> extends BlockingQueue<E>, java.util.Deque<E> {
    //@ signals (NullPointerException e) element == null;
    void putFirst(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    void putLast(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    boolean offerFirst(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    boolean offerLast(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException;

    //@ ensures \result != null;
    E takeFirst() throws InterruptedException;
    //@ ensures \result != null;
    E takeLast() throws InterruptedException;
    //@ ensures true;
    E pollFirst();
    //@ signals (NullPointerException e) unit == null;
    E pollFirst(long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures true;
    E pollLast();
    //@ signals (NullPointerException e) unit == null;
    E pollLast(long timeout, TimeUnit unit) throws InterruptedException;
}
