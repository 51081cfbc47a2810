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
    @Releases
    void put(E element) throws InterruptedException;
    //@ signals (NullPointerException e) element == null;
    @Releases
    boolean offer(E element);
    //@ signals (NullPointerException e) element == null || unit == null;
    @Releases
    boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures \result != null;
    @Acquires
    E take() throws InterruptedException;
    //@ signals (NullPointerException e) unit == null;
    @Acquires
    E poll(long timeout, TimeUnit unit) throws InterruptedException;

    //@ ensures true;
    int remainingCapacity();

    //@ signals (RuntimeException e) true;
    int drainTo(@Writes java.util.Collection<? super E> c);
    //@ signals (RuntimeException e) true;
    int drainTo(@Writes java.util.Collection<? super E> c, int maxElements);
}
