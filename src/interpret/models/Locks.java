package jverify.model;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** What all locks do alike. */
abstract class AnyLock implements Lock {
    /** Open when the current thread can take the lock. */
    abstract Gate gate();
    abstract void take();

    public void lock() { Vm.pass(gate(), null, false); take(); }
    public void lockInterruptibly() throws InterruptedException { gate().await(false); take(); }
    public boolean tryLock() { Vm.turn(); return takeIf(gate().isOpen); }
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException { return takeIf(gate().await(true)); }

    private boolean takeIf(boolean isFree) {
        if (isFree) take();
        return isFree;
    }
}

/** A lock for one thread at a time, which a {@code ReadLock} can keep shut. */
class WriteLock extends AnyLock {
    final Gate noWriter = new Gate(true), noHolder = new Gate(true);
    final Items readers = new Items();
    /** The object that has the invariant. */
    Object subject = this;
    private ThreadModel owner;
    private int depth;

    public boolean isHeldByCurrentThread() { return owner == Vm.current(); }
    int getHoldCount() { return isHeldByCurrentThread() ? depth : 0; }
    boolean isLocked() { Vm.turn(); return owner != null; }
    Gate gate() { return isHeldByCurrentThread() ? new Gate(true) : noHolder; }
    public Condition newCondition() { return new LockCondition(this); }

    void take() {
        Vm.acquire(noWriter);
        Vm.acquire(noHolder);
        owner = Vm.current();
        setDepth(depth + 1);
    }

    public void unlock() {
        require("unlock");
        if (depth > 1) {
            depth--;
            return;
        }
        // The turn lets another thread's `tryLock` find the lock taken.
        Vm.turn();
        giveUp();
    }

    void require(String method) {
        if (!isHeldByCurrentThread()) Vm.monitorError("`" + method + "` is called without the lock");
    }

    void giveUp() {
        Vm.checkInvariant(subject);
        Vm.release(noWriter);
        owner = null;
        setDepth(0);
    }

    void setDepth(int depth) {
        this.depth = depth;
        updateGates();
    }

    void updateGates() {
        noWriter.isOpen = owner == null;
        noHolder.isOpen = owner == null && readers.count == 0;
    }
}

/** One reader does not happen before the next. */
final class ReadLock extends AnyLock {
    private final WriteLock writer;

    ReadLock(WriteLock writer) { this.writer = writer; }

    Gate gate() { return writer.isHeldByCurrentThread() ? new Gate(true) : writer.noWriter; }
    public Condition newCondition() { throw new UnsupportedOperationException(); }

    void take() {
        Vm.acquire(writer.noWriter);
        writer.readers.add(Vm.current());
        writer.updateGates();
    }

    public void unlock() {
        Vm.turn();
        int at = writer.readers.indexOf(Vm.current());
        if (at < 0) Vm.monitorError("`unlock` is called without the lock");
        Vm.release(writer.noHolder);
        writer.readers.remove(at);
        writer.updateGates();
    }
}

final class LockCondition implements Condition {
    private final WaitSet waiters = new WaitSet();
    private final WriteLock lock;

    LockCondition(WriteLock lock) { this.lock = lock; }

    public void signal() { lock.require("signal"); waiters.wakeOldest(); }
    public void signalAll() { lock.require("signalAll"); waiters.wakeAll(); }
    public void await() throws InterruptedException { awaitInterruptibly(false); }
    public boolean await(long time, TimeUnit unit) throws InterruptedException { return awaitInterruptibly(true); }
    public long awaitNanos(long nanos) throws InterruptedException { return awaitInterruptibly(true) ? nanos : 0; }
    public void awaitUninterruptibly() { awaitSignal(null, false); }

    private boolean awaitInterruptibly(boolean isTimed) throws InterruptedException {
        if (awaitSignal(Vm.current().interruption, isTimed)) return true;
        if (ThreadModel.takeInterrupt()) throw new InterruptedException();
        return false;
    }

    private boolean awaitSignal(Gate alarm, boolean isTimed) {
        lock.require("await");
        Vm.turn();
        int depth = lock.getHoldCount();
        Gate woken = waiters.add();
        lock.giveUp();
        Vm.pass(woken, alarm, isTimed);
        waiters.remove(woken);
        Vm.pass(lock.noHolder, null, false);
        lock.take();
        lock.setDepth(depth);
        return woken.isOpen;
    }
}

class ReentrantLockModel extends WriteLock {
    ReentrantLockModel() {}
    ReentrantLockModel(boolean isFair) {}
}

class ReentrantReadWriteLockModel {
    private final WriteLock writer = new WriteLock();
    private final ReadLock reader = new ReadLock(writer);

    ReentrantReadWriteLockModel() { writer.subject = this; }
    ReentrantReadWriteLockModel(boolean isFair) { this(); }

    Lock readLock() { return reader; }
    Lock writeLock() { return writer; }
    boolean isWriteLockedByCurrentThread() { return writer.isHeldByCurrentThread(); }
}
