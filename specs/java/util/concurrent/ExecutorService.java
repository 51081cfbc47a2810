package java.util.concurrent;

import java.util.List;

public interface ExecutorService extends Executor, AutoCloseable {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    <T> Future<T> submit(@Forks Callable<T> task);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    <T> Future<T> submit(@Forks Runnable task, T result);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    Future<?> submit(@Forks Runnable task);

    //@ ensures true;
    void shutdown();
    //@ ensures true;
    boolean isShutdown();
    //@ ensures true;
    boolean isTerminated();
    //@ signals (NullPointerException e) unit == null;
    boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException;
    //@ ensures true;
    default void close();
    //@ ensures \result != null;
    @Fresh
    List<Runnable> shutdownNow();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) true;
    @Fresh @Acquires
    <T> List<Future<T>> invokeAll(@Reads @ForksEach java.util.Collection<? extends Callable<T>> tasks) throws InterruptedException;
    //@ ensures \result != null;
    //@ signals (NullPointerException e) true;
    @Fresh
    <T> List<Future<T>> invokeAll(@Reads @ForksEach java.util.Collection<? extends Callable<T>> tasks, long timeout,
            TimeUnit unit) throws InterruptedException;

    // The tasks that lose may still be running when it returns.
    //@ signals (NullPointerException e) true;
    //@ signals (IllegalArgumentException e) true;
    <T> T invokeAny(@Reads @ForksEach java.util.Collection<? extends Callable<T>> tasks) throws InterruptedException,
            ExecutionException;
    //@ signals (NullPointerException e) true;
    //@ signals (IllegalArgumentException e) true;
    <T> T invokeAny(@Reads @ForksEach java.util.Collection<? extends Callable<T>> tasks, long timeout,
            TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;
}
