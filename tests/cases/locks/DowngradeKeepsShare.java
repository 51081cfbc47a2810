// Releasing the write lock under the read lock keeps the values.
import java.util.concurrent.locks.ReentrantReadWriteLock;

final class Cached {
    int data;
    boolean valid;
    //@ guards Perm(data, 1) ** Perm(valid, 1) ** (valid ==> data == 7);
    final ReentrantReadWriteLock rw = new ReentrantReadWriteLock();
    //@ ensures \result == 7;
    int get() {
        rw.readLock().lock();
        if (!valid) {
            rw.readLock().unlock();
            rw.writeLock().lock();
            try {
                if (!valid) { data = 7; valid = true; }
                rw.readLock().lock();
            } finally { rw.writeLock().unlock(); }
        }
        try { return data; } finally { rw.readLock().unlock(); }
    }
}
