package java.util.concurrent;

public class ThreadPoolExecutor implements ExecutorService {
    //@ signals (NullPointerException e) unit == null || workQueue == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0 || maximumPoolSize <= 0
    //@     || maximumPoolSize < corePoolSize || keepAliveTime < 0;
    public ThreadPoolExecutor(int corePoolSize, int maximumPoolSize, long keepAliveTime, TimeUnit unit,
            BlockingQueue<Runnable> workQueue) {}
    //@ signals (NullPointerException e) unit == null || workQueue == null || threadFactory == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0 || maximumPoolSize <= 0
    //@     || maximumPoolSize < corePoolSize || keepAliveTime < 0;
    public ThreadPoolExecutor(int corePoolSize, int maximumPoolSize, long keepAliveTime, TimeUnit unit,
            BlockingQueue<Runnable> workQueue, ThreadFactory threadFactory) {}
    //@ signals (NullPointerException e) unit == null || workQueue == null || handler == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0 || maximumPoolSize <= 0
    //@     || maximumPoolSize < corePoolSize || keepAliveTime < 0;
    public ThreadPoolExecutor(int corePoolSize, int maximumPoolSize, long keepAliveTime, TimeUnit unit,
            BlockingQueue<Runnable> workQueue, RejectedExecutionHandler handler) {}
    //@ signals (NullPointerException e) unit == null || workQueue == null || threadFactory == null || handler == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0 || maximumPoolSize <= 0
    //@     || maximumPoolSize < corePoolSize || keepAliveTime < 0;
    public ThreadPoolExecutor(int corePoolSize, int maximumPoolSize, long keepAliveTime, TimeUnit unit,
            BlockingQueue<Runnable> workQueue, ThreadFactory threadFactory, RejectedExecutionHandler handler) {}
}
