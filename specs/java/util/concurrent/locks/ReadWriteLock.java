package java.util.concurrent.locks;

public interface ReadWriteLock {
    //@ ensures \result != null;
    @View("read lock")
    Lock readLock();

    //@ ensures \result != null;
    @View("write lock")
    Lock writeLock();
}
