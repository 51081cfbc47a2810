// The JDK calls a pool's hooks and its thread factory on any thread.
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

class CountingPool extends ThreadPoolExecutor {
    private final AtomicLong started = new AtomicLong();
    private long finished;
    CountingPool() { super(2, 2, 0L, TimeUnit.SECONDS, new LinkedBlockingQueue<Runnable>()); }
    @Override protected void beforeExecute(Thread thread, Runnable task) { started.incrementAndGet(); }
    @Override protected void afterExecute(Runnable task, Throwable thrown) {
        finished++; // error: permission
    }
}
class ContractedPool extends ThreadPoolExecutor {
    int ends;
    ContractedPool() { super(2, 2, 0L, TimeUnit.SECONDS, new LinkedBlockingQueue<Runnable>()); }
    //@ requires Perm(ends, 1);
    @Override protected void terminated() { ends = 1; } // error: override
}
class WidenedPool extends ThreadPoolExecutor {
    private long finished;
    WidenedPool() { super(2, 2, 0L, TimeUnit.SECONDS, new LinkedBlockingQueue<Runnable>()); }
    @Override public void afterExecute(Runnable task, Throwable thrown) {
        finished++; // error: permission
    }
}
class Rejections implements RejectedExecutionHandler {
    private int count;
    public void rejectedExecution(Runnable task, ThreadPoolExecutor pool) { count++; }
    static Executor pool(BlockingQueue<Runnable> queue) {
        return new ThreadPoolExecutor(1, 1, 0L, TimeUnit.SECONDS, queue, new Rejections()); // error: permission
    }
}
class Numbering implements ThreadFactory {
    private int made;
    public Thread newThread(Runnable task) { return new Thread(task, "w" + made++); }
    static ExecutorService pool() {
        return Executors.newCachedThreadPool(new Numbering()); // error: permission
    }
}
class AtomicNumbering implements ThreadFactory {
    private final AtomicInteger made = new AtomicInteger();
    public Thread newThread(Runnable task) { return new Thread(task, "w" + made.incrementAndGet()); }
    static ExecutorService pool() { return Executors.newCachedThreadPool(new AtomicNumbering()); }
}
