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

    //@ ensures true;
    @Calls({})
    protected void beforeExecute(@Inspects Thread t, @Inspects Runnable r);
    //@ ensures true;
    @Calls({})
    protected void afterExecute(@Inspects Runnable r, @Inspects Throwable t);
    //@ ensures true;
    @Calls({})
    protected void terminated();
    //@ ensures true;
    @Calls({})
    public int getActiveCount();
    //@ ensures true;
    @Calls({})
    public int getPoolSize();
    //@ ensures true;
    @Calls({})
    public int getCorePoolSize();
    //@ ensures true;
    @Calls({})
    public int getMaximumPoolSize();
    //@ ensures true;
    @Calls({})
    public int getLargestPoolSize();
    //@ ensures true;
    @Calls({})
    public long getTaskCount();
    //@ ensures true;
    @Calls({})
    public long getCompletedTaskCount();
    //@ ensures true;
    @Calls({})
    public boolean isTerminating();
    //@ ensures \result != null;
    @Calls({})
    public BlockingQueue<Runnable> getQueue();
    //@ ensures \result != null;
    @Calls({})
    public ThreadFactory getThreadFactory();
    //@ ensures \result != null;
    @Calls({})
    public RejectedExecutionHandler getRejectedExecutionHandler();
    //@ signals (NullPointerException e) threadFactory == null;
    @Calls({})
    public void setThreadFactory(ThreadFactory threadFactory);
    //@ signals (NullPointerException e) handler == null;
    @Calls({})
    public void setRejectedExecutionHandler(RejectedExecutionHandler handler);
    @Harmless
    public void setCorePoolSize(int corePoolSize);
    @Harmless
    public void setMaximumPoolSize(int maximumPoolSize);
    @Harmless
    public void setKeepAliveTime(long time, TimeUnit unit);
    @Harmless
    public void allowCoreThreadTimeOut(boolean value);
    @Harmless
    public boolean prestartCoreThread();
    @Harmless
    public int prestartAllCoreThreads();
    @Harmless
    public void purge();
}
