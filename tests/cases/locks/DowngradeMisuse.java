// After a downgrade nothing may be written, and the invariant is due at it.
import java.util.concurrent.locks.ReentrantReadWriteLock;

final class Cached {
    int data;
    //@ guards Perm(data, 1) ** data >= 0;
    final ReentrantReadWriteLock rw = new ReentrantReadWriteLock();
    //@ ensures true;
    void writesAfter() {
        rw.writeLock().lock();
        rw.readLock().lock();
        rw.writeLock().unlock();
        data = 1; // error: permission
        rw.readLock().unlock();
    }
    //@ ensures true;
    void brokenAtDowngrade() {
        rw.writeLock().lock();
        data = -1;
        rw.readLock().lock();
        rw.writeLock().unlock(); // error: monitor-invariant
        rw.readLock().unlock();
    }
    //@ ensures true;
    void twoReadLocks() {
        rw.readLock().lock();
        rw.readLock().lock();
        data = 1; // error: permission
        rw.readLock().unlock();
        rw.readLock().unlock();
    }
}
