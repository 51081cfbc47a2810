// Each form of await forgets what the lock guards.
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

final class Gate {
    int n;
    //@ guards Perm(n, 1);
    final ReentrantLock lock = new ReentrantLock();
    final Condition open = lock.newCondition();
    //@ ensures true;
    void nanos() throws InterruptedException {
        lock.lock();
        try {
            n = 1;
            open.awaitNanos(5);
            //@ assert n == 1; // error: assertion
        } finally { lock.unlock(); }
    }
    //@ ensures true;
    void uninterruptibly() {
        lock.lock();
        n = 1;
        open.awaitUninterruptibly();
        //@ assert n == 1; // error: assertion
        lock.unlock();
    }
    //@ ensures true;
    void until() throws InterruptedException {
        lock.lock();
        try {
            n = 1;
            open.awaitUntil(new Date());
            //@ assert n == 1; // error: assertion
        } finally { lock.unlock(); }
    }
    //@ ensures true;
    void interrupted() {
        lock.lock();
        n = 1;
        try {
            open.await(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            //@ assert n == 1; // error: assertion
        }
        lock.unlock();
    }
}
