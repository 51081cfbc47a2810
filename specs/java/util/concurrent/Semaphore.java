package java.util.concurrent;

public class Semaphore implements java.io.Serializable {
    //@ ensures true;
    public Semaphore(int permits) {}
    //@ ensures true;
    public Semaphore(int permits, boolean fair) {}
    //@ ensures true;
    public int availablePermits();
    //@ ensures true;
    @Acquires
    public void acquire() throws InterruptedException;
    //@ signals (IllegalArgumentException e) permits < 0;
    @Acquires
    public void acquire(int permits) throws InterruptedException;
    //@ ensures true;
    public void acquireUninterruptibly();
    //@ signals (IllegalArgumentException e) permits < 0;
    public void acquireUninterruptibly(int permits);

    //@ ensures true;
    public boolean tryAcquire();
    //@ signals (NullPointerException e) unit == null;
    public boolean tryAcquire(long timeout, TimeUnit unit) throws InterruptedException;
    //@ signals (IllegalArgumentException e) permits < 0;
    public boolean tryAcquire(int permits);
    //@ signals (NullPointerException e) unit == null;
    //@ signals (IllegalArgumentException e) permits < 0;
    public boolean tryAcquire(int permits, long timeout, TimeUnit unit) throws InterruptedException;

    //@ ensures true;
    @Releases
    public void release();
    //@ signals (IllegalArgumentException e) permits < 0;
    @Releases
    public void release(int permits);
}
