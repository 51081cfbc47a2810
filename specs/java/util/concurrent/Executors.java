package java.util.concurrent;

public class Executors {
    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) nThreads <= 0;
    public static ExecutorService newFixedThreadPool(int nThreads);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) threadFactory == null;
    //@ signals (IllegalArgumentException e) nThreads <= 0;
    public static ExecutorService newFixedThreadPool(int nThreads, ThreadFactory threadFactory);

    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0;
    public static ScheduledExecutorService newScheduledThreadPool(int corePoolSize);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) threadFactory == null;
    //@ signals (IllegalArgumentException e) corePoolSize < 0;
    public static ScheduledExecutorService newScheduledThreadPool(int corePoolSize, ThreadFactory threadFactory);

    //@ ensures \result != null;
    public static ExecutorService newSingleThreadExecutor();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) threadFactory == null;
    public static ExecutorService newSingleThreadExecutor(ThreadFactory threadFactory);
    //@ ensures \result != null;
    public static ExecutorService newCachedThreadPool();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) threadFactory == null;
    public static ExecutorService newCachedThreadPool(ThreadFactory threadFactory);
    //@ ensures \result != null;
    public static ScheduledExecutorService newSingleThreadScheduledExecutor();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) threadFactory == null;
    public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory threadFactory);
    //@ ensures \result != null;
    public static ExecutorService newVirtualThreadPerTaskExecutor();

    //@ ensures \result != null;
    public static ThreadFactory defaultThreadFactory();

    //@ ensures \result != null;
    public static ExecutorService newWorkStealingPool();
    //@ ensures \result != null;
    //@ signals (IllegalArgumentException e) true;
    public static ExecutorService newWorkStealingPool(int parallelism);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) executor == null;
    public static ExecutorService unconfigurableExecutorService(ExecutorService executor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) executor == null;
    public static ScheduledExecutorService unconfigurableScheduledExecutorService(ScheduledExecutorService executor);
}
