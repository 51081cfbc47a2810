package java.util.concurrent;

public interface BlockingQueue<E> extends java.util.Queue<E>, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    int size();
    //@ ensures true;
    boolean isEmpty();
    //@ signals (NullPointerException e) element == null;
    //@ signals (IllegalStateException e) true;
    boolean add(E element);
    //@ signals (NullPointerException e) element == null;
    void put(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    boolean offer(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures \result != null;
    E take() throws InterruptedException;
    //@ signals (NullPointerException e) unit == null;
    E poll(long timeout, TimeUnit unit) throws InterruptedException;

    //@ ensures true;
    int remainingCapacity();

    //@ context c.state(1);
    //@ signals (RuntimeException e) true;
    int drainTo(java.util.Collection<? super E> c);
    //@ context c.state(1);
    //@ signals (RuntimeException e) true;
    int drainTo(java.util.Collection<? super E> c, int maxElements);
}
