package java.util.concurrent;

public class ForkJoinPool implements ExecutorService {
    //@ ensures true;
    public ForkJoinPool() {}
    //@ signals (IllegalArgumentException e) true;
    public ForkJoinPool(int parallelism) {}
    public ForkJoinPool(int parallelism, ForkJoinPool.ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler, boolean asyncMode) {}
    public ForkJoinPool(int parallelism, ForkJoinPool.ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler, boolean asyncMode, int corePoolSize, int maximumPoolSize,
            int minimumRunnable, java.util.function.Predicate<? super ForkJoinPool> saturate, long keepAliveTime,
            TimeUnit unit) {}
    //@ ensures \result != null;
    public static ForkJoinPool commonPool();
    //@ ensures true;
    public static int getCommonPoolParallelism();
    //@ ensures true;
    public int getParallelism();
    //@ signals (RuntimeException e) true;
    public <T> T invoke(@Concurrent ForkJoinTask<T> task);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    public <T> ForkJoinTask<T> submit(@Concurrent ForkJoinTask<T> task);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    public <T> ForkJoinTask<T> submit(@Forks Callable<T> task);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    public ForkJoinTask<?> submit(@Forks Runnable task);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    public <T> ForkJoinTask<T> submit(@Forks Runnable task, T result);
    //@ signals (NullPointerException e) task == null;
    public void execute(@Concurrent ForkJoinTask<?> task);
    //@ signals (NullPointerException e) task == null;
    public void execute(@Forks Runnable task);
}
