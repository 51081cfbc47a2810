package jobs;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The finished jobs, which many threads may read at once. */
public final class Results {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Map<Long, Long> byId = new TreeMap<>();
    private long largest;

    public void record(Job job, long result) {
        lock.writeLock().lock();
        try {
            byId.put(job.id(), result);
            largest = Math.max(largest, result);
        } finally {
            lock.writeLock().unlock();
        }
    }

    public Map<Long, Long> snapshot() {
        lock.readLock().lock();
        try {
            return new TreeMap<>(byId);
        } finally {
            lock.readLock().unlock();
        }
    }

    public long largest() {
        lock.readLock().lock();
        try {
            return largest;
        } finally {
            lock.readLock().unlock();
        }
    }
}
