package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

// The prover itself gives the methods that take or release a lock their meaning.
public interface Lock {
    @Acquires("lock")
    void lock();

    @Acquires("lock")
    void lockInterruptibly() throws InterruptedException;

    @Acquires("lock if true")
    boolean tryLock();

    //@ signals (NullPointerException e) unit == null;
    @Acquires("lock if true")
    boolean tryLock(long time, TimeUnit unit) throws InterruptedException;

    @Releases("lock")
    void unlock();

    //@ ensures \result != null && \result.lock == this;
    //@ signals (UnsupportedOperationException e)
    //@     !(this instanceof ReentrantLock || this instanceof ReentrantReadWriteLock.WriteLock);
    Condition newCondition();
}
