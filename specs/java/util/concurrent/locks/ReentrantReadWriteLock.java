package java.util.concurrent.locks;

public class ReentrantReadWriteLock implements ReadWriteLock, java.io.Serializable {
    //@ ensures true;
    public ReentrantReadWriteLock() {}

    //@ ensures true;
    public ReentrantReadWriteLock(boolean fair) {}

    //@ ensures \result != null && \typeof(\result) == \type(ReadLock) && \result.whole == this;
    @View("read lock")
    public ReadLock readLock();

    //@ ensures \result != null && \typeof(\result) == \type(WriteLock) && \result.whole == this;
    @View("write lock")
    public WriteLock writeLock();

    //@ ensures \result == held(this);
    public boolean isWriteLockedByCurrentThread();

    //@ ensures held(this) ==> \result;
    public boolean isWriteLocked();

    //@ ensures \result >= 0;
    public int getReadLockCount();

    public static class ReadLock implements Lock, java.io.Serializable {
        //@ ghost final ReentrantReadWriteLock whole;
    }

    public static class WriteLock implements Lock, java.io.Serializable {
        //@ ghost final ReentrantReadWriteLock whole;

        //@ ensures \result == held(this);
        public boolean isHeldByCurrentThread();
    }
}
