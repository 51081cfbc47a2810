package jverify.model;

import java.util.concurrent.TimeUnit;

class ThreadModel {
    private static int unnamed;

    final Gate interruption = new Gate(false);
    /** Open before the start too, when {@code join} returns at once. */
    private final Gate notRunning = new Gate(true);
    private final Runnable task;
    private String name;
    private boolean isStarted, isDaemon;

    ThreadModel() { this((Runnable) null); }
    ThreadModel(String name) { this(null, name); }
    ThreadModel(Runnable task) { this(task, "Thread-" + unnamed++); }

    ThreadModel(Runnable task, String name) {
        this.task = task;
        this.name = name;
        isDaemon = Vm.current() != null && Vm.current().isDaemon;
    }

    /** Where the interpreter begins. */
    private static void boot() {
        Vm.become(new Thread("main"));
        Vm.current().begin();
        try { Vm.runMain(); } finally { Vm.current().end(); }
    }

    /** Where each other thread begins. */
    private void live() {
        try { ((Thread) (Object) this).run(); } finally { end(); }
    }

    private void begin() { isStarted = true; notRunning.isOpen = false; }
    private void end() { Vm.release(notRunning); notRunning.isOpen = true; }

    void run() { if (task != null) task.run(); }

    void start() {
        Vm.turn();
        launch();
    }

    void launch() {
        if (isStarted) Vm.threadError("a thread is started twice");
        begin();
        Vm.spawn(this, name, isDaemon);
    }

    void join() throws InterruptedException { join(0); }

    /** (Red Join). Java waits on the thread's own monitor, and so gives it up meanwhile. */
    void join(long millis) throws InterruptedException {
        int depth = Vm.holdCount(this);
        if (depth > 0) Vm.leave(this);
        Vm.pass(notRunning, Vm.current().interruption, millis != 0);
        boolean mayGiveUp = millis != 0 || Vm.current().interruption.isOpen;
        boolean hasEnded = notRunning.isOpen && !(mayGiveUp && seemsAlive());
        if (hasEnded) Vm.acquire(notRunning);
        if (depth > 0) Vm.enter(this, depth);
        if (!hasEnded && takeInterrupt()) throw new InterruptedException();
    }

    boolean isAlive() {
        Vm.turn();
        if (!notRunning.isOpen || seemsAlive()) return true;
        Vm.acquire(notRunning);
        return false;
    }

    /** A thread ends without a turn, so one whose end is not known yet may as well be slower. */
    private boolean seemsAlive() { return !Vm.hasAcquired(notRunning) && Vm.choose(2) == 1; }

    void interrupt() { Vm.turn(); Vm.release(interruption); interruption.isOpen = true; }
    static boolean interrupted() { Vm.turn(); return takeInterrupt(); }

    boolean isInterrupted() {
        Vm.turn();
        if (interruption.isOpen) Vm.acquire(interruption);
        return interruption.isOpen;
    }

    static boolean takeInterrupt() {
        Gate interruption = Vm.current().interruption;
        if (!interruption.isOpen) return false;
        Vm.acquire(interruption);
        interruption.isOpen = false;
        return true;
    }

    static Object currentThread() { return Vm.current(); }
    static void sleep(long millis) throws InterruptedException { new Gate(false).await(true); }
    static void yield_() { Vm.pass(null, null, true); }
    static void onSpinWait() { yield_(); }
    static boolean holdsLock(Object monitor) { return Vm.holdCount(monitor) > 0; }
    String getName() { return name; }
    void setName(String name) { this.name = name; }
    long getId() { return Vm.identityHashCode(this); }
    boolean isDaemon() { return isDaemon; }
    void setDaemon(boolean isDaemon) { this.isDaemon = isDaemon; }
    void setPriority(int priority) {}
}

final class TimeUnitModel {
    void sleep(long time) throws InterruptedException { Thread.sleep(time); }
}

/** The threads that wait on a monitor or a condition, each behind a gate of its own. */
final class WaitSet {
    private final Items gates = new Items();

    Gate add() {
        Gate gate = new Gate(false);
        gates.add(gate);
        return gate;
    }

    void remove(Gate gate) { if (!gate.isOpen) gates.remove(gates.indexOf(gate)); }

    /** (Red Notify) and (Red Skip Notify). */
    void wakeOne() { if (gates.count > 0) wake(Vm.choose(gates.count)); }
    void wakeOldest() { if (gates.count > 0) wake(0); }
    /** (Red Notify All) */
    void wakeAll() { while (gates.count > 0) wake(0); }
    private void wake(int index) { ((Gate) gates.remove(index)).isOpen = true; }
}

class CountDownLatchModel {
    private final Gate done;
    private int count;

    CountDownLatchModel(int count) { this.count = count; done = new Gate(count == 0); }

    long getCount() { Vm.turn(); Vm.acquire(done); return count; }
    void await() throws InterruptedException { await(false); }
    boolean await(long time, TimeUnit unit) throws InterruptedException { return await(true); }

    private boolean await(boolean isTimed) throws InterruptedException {
        if (done.await(isTimed)) Vm.acquire(done);
        return done.isOpen;
    }

    void countDown() {
        Vm.turn();
        if (count == 0) return;
        Vm.release(done);
        done.isOpen = --count == 0;
    }
}

class SemaphoreModel {
    private Gate released = new Gate(false);
    private int permits;

    SemaphoreModel(int permits) { this.permits = permits; }
    SemaphoreModel(int permits, boolean isFair) { this(permits); }

    int availablePermits() { Vm.turn(); return permits; }
    void acquire() throws InterruptedException { acquire(1); }
    boolean tryAcquire() { Vm.turn(); return take(1); }
    boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException { gate(1).await(true); return take(1); }
    void acquire(int wanted) throws InterruptedException { do gate(wanted).await(false); while (!take(wanted)); }
    void acquireUninterruptibly() { do Vm.pass(gate(1), null, false); while (!take(1)); }
    void release() { release(1); }

    void release(int given) {
        Vm.turn();
        Vm.release(this);
        permits += given;
        released.isOpen = true;
        released = new Gate(false);
    }

    private Gate gate(int wanted) { return permits >= wanted ? new Gate(true) : released; }

    private boolean take(int wanted) {
        if (permits < wanted) return false;
        Vm.acquire(this);
        permits -= wanted;
        return true;
    }
}

class CyclicBarrierModel {
    private final int parties;
    private final Runnable action;
    private Gate round = new Gate(false);
    private int arrived;

    CyclicBarrierModel(int parties) { this(parties, null); }
    CyclicBarrierModel(int parties, Runnable action) { this.parties = parties; this.action = action; }

    int getParties() { return parties; }

    int await() {
        Vm.turn();
        Gate own = round;
        int missing = parties - ++arrived;
        if (missing == 0) {
            round = new Gate(false);
            arrived = 0;
            Vm.acquire(own);
            if (action != null) action.run();
        }
        Vm.release(own);
        if (missing == 0) own.isOpen = true;
        else Vm.pass(own, Vm.current().interruption, false);
        if (!own.isOpen) Vm.unsupported("an interrupt at a `CyclicBarrier`");
        Vm.acquire(own);
        return missing;
    }
}
