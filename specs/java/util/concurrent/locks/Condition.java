package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

// The prover itself gives these methods their meaning: wait and notify on the condition's lock.
public interface Condition {
    //@ ghost final Lock lock;

    @Waits("condition")
    void await() throws InterruptedException;

    //@ signals (NullPointerException e) unit == null;
    @Waits("condition")
    boolean await(long time, TimeUnit unit) throws InterruptedException;

    @Waits("condition")
    void awaitUninterruptibly();

    @Waits("condition")
    long awaitNanos(long nanos) throws InterruptedException;

    //@ signals (NullPointerException e) deadline == null;
    @Waits("condition")
    boolean awaitUntil(java.util.Date deadline) throws InterruptedException;

    @Notifies("condition")
    void signal();

    @Notifies("condition")
    void signalAll();
}
