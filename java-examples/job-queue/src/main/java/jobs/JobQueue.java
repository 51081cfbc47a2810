package jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** A bounded queue that can be closed. */
public final class JobQueue {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition notEmpty = lock.newCondition();
    private final Condition notFull = lock.newCondition();
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final int capacity;
    private boolean closed;

    public JobQueue(int capacity) {
        this.capacity = capacity;
    }

    public void put(Job job) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            while (waiting.size() >= capacity && !closed) {
                notFull.await();
            }
            if (closed) {
                throw new IllegalStateException("the queue is closed");
            }
            waiting.addLast(job);
            notEmpty.signal();
        } finally {
            lock.unlock();
        }
    }

    /** The next job, or null once the queue is closed and empty. */
    public Job take() throws InterruptedException {
        lock.lockInterruptibly();
        try {
            awaitJob();
            notFull.signal();
            return waiting.pollFirst();
        } finally {
            lock.unlock();
        }
    }

    private void awaitJob() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            notEmpty.await();
        }
    }

    public void close() {
        lock.lock();
        try {
            closed = true;
            notEmpty.signalAll();
            notFull.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
