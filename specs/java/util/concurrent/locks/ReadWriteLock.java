package java.util.concurrent.locks;

public interface ReadWriteLock {
    //@ ensures \result != null;
    Lock readLock();

    //@ ensures \result != null;
    Lock writeLock();
}
