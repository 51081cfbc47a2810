package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

public class ReentrantLock implements Lock, java.io.Serializable {
    //@ ensures true;
    public ReentrantLock() {}

    //@ ensures true;
    public ReentrantLock(boolean fair) {}

    @Acquires("lock")
    public void lock();

    @Acquires("lock")
    public void lockInterruptibly() throws InterruptedException;

    @Acquires("lock if true")
    public boolean tryLock();

    //@ signals (NullPointerException e) unit == null;
    @Acquires("lock if true")
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException;

    @Releases("lock")
    public void unlock();

    //@ ensures \result != null && \result.lock == this;
    public Condition newCondition();

    //@ ensures \result == held(this);
    public boolean isHeldByCurrentThread();

    //@ ensures \result >= 0 && (\result > 0 <==> held(this));
    public int getHoldCount();

    //@ ensures held(this) ==> \result;
    public boolean isLocked();

    //@ ensures true;
    public final boolean isFair();

    //@ ensures true;
    public final boolean hasQueuedThreads();

    //@ ensures \result >= 0;
    public final int getQueueLength();
}
