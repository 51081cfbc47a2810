// The two views are kept in fields, and readers call each other under either lock.
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

final class Meter {
    int n;
    //@ guards Perm(n, 1) ** n >= 0;
    private final ReadWriteLock rw = new ReentrantReadWriteLock();
    private final Lock read = rw.readLock();
    private final Lock write = rw.writeLock();
    private final Condition changed = write.newCondition();
    //@ ensures \result >= 0;
    int get() {
        read.lock();
        try { return n; } finally { read.unlock(); }
    }
    //@ ensures \result;
    boolean steady() {
        read.lock();
        try {
            int before = n;
            get();
            return before == n;
        } finally { read.unlock(); }
    }
    //@ ensures true;
    void halve() throws InterruptedException {
        write.lockInterruptibly();
        try {
            while (n == 0) changed.await();
            n = get() / 2;
            changed.signalAll();
        } finally { write.unlock(); }
    }
}
