package java.util.concurrent;

public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
    //@ signals (IllegalArgumentException e) corePoolSize < 0;
    public ScheduledThreadPoolExecutor(int corePoolSize) {}
    //@ signals (NullPointerException e) threadFactory == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0;
    public ScheduledThreadPoolExecutor(int corePoolSize, ThreadFactory threadFactory) {}
    //@ signals (NullPointerException e) handler == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0;
    public ScheduledThreadPoolExecutor(int corePoolSize, RejectedExecutionHandler handler) {}
    //@ signals (NullPointerException e) threadFactory == null || handler == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0;
    public ScheduledThreadPoolExecutor(int corePoolSize, ThreadFactory threadFactory, RejectedExecutionHandler handler) {}

    //@ ensures true;
    public void setRemoveOnCancelPolicy(boolean value);
    //@ ensures true;
    public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean value);
    //@ ensures true;
    public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean value);
}
