// A lock field's invariant is gained through a local, a getter and the Lock interface.
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

final class Box {
    int n;
    //@ guards Perm(n, 1) ** n >= 0;
    final ReentrantLock lock = new ReentrantLock();
    //@ ensures \result == lock;
    Lock lock() { return lock; }
    //@ requires box != null;
    //@ ensures \result >= 0;
    static int read(Box box) {
        Lock l = box.lock();
        l.lock();
        try { return box.n; } finally { box.lock.unlock(); }
    }
    //@ ensures \result >= -1;
    int timed() throws InterruptedException {
        boolean got = lock.tryLock(1, TimeUnit.SECONDS);
        try { return got ? n : -1; } finally { if (got) lock.unlock(); }
    }
    //@ ensures \result >= 0;
    int spin() {
        while (!lock.tryLock()) Thread.onSpinWait();
        try { return n; } finally { lock.unlock(); }
    }
}
