// A share from a read lock goes to a thread that outlives the section.
import java.util.concurrent.locks.ReentrantReadWriteLock;

final class Box {
    int n;
    //@ guards Perm(n, 1);
    final ReentrantReadWriteLock rw = new ReentrantReadWriteLock();
    //@ requires Perm(n, read);
    void look() { int k = n; }
    //@ ensures true;
    void leak() {
        rw.readLock().lock();
        new Thread(() -> look()).start();
        rw.readLock().unlock(); // error: monitor-invariant
    }
    //@ ensures Perm(n, read);
    void keep() {
        rw.readLock().lock();
        rw.readLock().unlock(); // error-somewhere: postcondition
    }
}
