package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

// The prover itself gives these methods their meaning: wait and notify on the condition's lock.
public interface Condition {
    //@ ghost final Lock lock;

    void await() throws InterruptedException;

    //@ signals (NullPointerException e) unit == null;
    boolean await(long time, TimeUnit unit) throws InterruptedException;

    void awaitUninterruptibly();

    long awaitNanos(long nanos) throws InterruptedException;

    //@ signals (NullPointerException e) deadline == null;
    boolean awaitUntil(java.util.Date deadline) throws InterruptedException;

    void signal();

    void signalAll();
}
