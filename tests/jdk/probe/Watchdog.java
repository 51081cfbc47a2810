import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Runs the trials on a thread of their own, interrupts a call that blocks, and gives up on one that hangs. */
final class Watchdog {
    private static final long HANG_NANOS = TimeUnit.SECONDS.toNanos(20);

    private volatile Trial current;
    private boolean isInCall;

    static boolean mayBlock(Stub stub) {
        return List.of(stub.real().getExceptionTypes()).contains(InterruptedException.class);
    }

    /** Gives the trial that hangs, or null once all have ended. */
    Trial supervise(Runnable trials) {
        var worker = new Thread(trials, "trials");
        worker.setDaemon(true);
        worker.start();
        Trial seen = null;
        long since = System.nanoTime();
        while (worker.isAlive()) {
            Trial trial = current;
            boolean mayBlock = trial != null && mayBlock(trial.stub);
            if (trial != seen) {
                seen = trial;
                since = System.nanoTime();
            } else if (trial != null && System.nanoTime() - since > HANG_NANOS) {
                return trial;
            } else if (mayBlock) {
                interruptIfBlocked(worker);
            }
            LockSupport.parkNanos(mayBlock ? 200_000 : 2_000_000);
        }
        return null;
    }

    private synchronized void interruptIfBlocked(Thread worker) {
        if (isInCall && (worker.getState() == Thread.State.WAITING || worker.getState() == Thread.State.TIMED_WAITING)) {
            worker.interrupt();
        }
    }

    void watch(Trial trial) {
        current = trial;
    }

    synchronized void enterCall() {
        isInCall = true;
    }

    /** Clears an interrupt that came too late for the call. */
    synchronized void leaveCall() {
        isInCall = false;
        Thread.interrupted();
    }
}
