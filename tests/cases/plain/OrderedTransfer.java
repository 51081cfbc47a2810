// Transfers take two monitors in a fixed order, or two locks by tryLock.
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import net.jcip.annotations.GuardedBy;

final class Account {
    final int id;
    @GuardedBy("this") private long balance;
    Account(int id) { this.id = id; }
    static void transfer(Account from, Account to, long k) {
        Account first = from.id < to.id ? from : to, second = first == from ? to : from;
        synchronized (first) { synchronized (second) { from.balance -= k; to.balance += k; } }
    }
}
final class Purse {
    final Lock lock = new ReentrantLock();
    @GuardedBy("lock") private long balance;
    static void transfer(Purse from, Purse to, long k) throws InterruptedException {
        while (true) {
            if (from.lock.tryLock()) {
                try {
                    if (to.lock.tryLock()) {
                        try { from.balance -= k; to.balance += k; return; } finally { to.lock.unlock(); }
                    }
                } finally { from.lock.unlock(); }
            }
            Thread.sleep(1);
        }
    }
}
