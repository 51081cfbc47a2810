package java.util.concurrent;

public interface BlockingDeque<E> extends BlockingQueue<E>, java.util.Deque<E> {
    //@ signals (NullPointerException e) element == null;
    @Releases
    void putFirst(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    @Releases
    void putLast(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    @Releases
    boolean offerFirst(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    @Releases
    boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    @Releases
    boolean offerLast(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    @Releases
    boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException;

    //@ ensures \result != null;
    @Acquires
    E takeFirst() throws InterruptedException;
    //@ ensures \result != null;
    @Acquires
    E takeLast() throws InterruptedException;
    //@ ensures true;
    @Acquires
    E pollFirst();
    //@ signals (NullPointerException e) unit == null;
    @Acquires
    E pollFirst(long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures true;
    @Acquires
    E pollLast();
    //@ signals (NullPointerException e) unit == null;
    @Acquires
    E pollLast(long timeout, TimeUnit unit) throws InterruptedException;
}
