package java.util.concurrent;

import java.util.List;

public interface ExecutorService extends Executor, AutoCloseable {
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    <T> Future<T> submit(Callable<T> task);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    <T> Future<T> submit(Runnable task, T result);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) task == null;
    Future<?> submit(Runnable task);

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
    //@ ensures \result != null ** \result.state(1);
    List<Runnable> shutdownNow();

    //@ context tasks.state(read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) tasks == null;
    <T> List<Future<T>> invokeAll(java.util.Collection<? extends Callable<T>> tasks) throws InterruptedException;
    //@ context tasks.state(read);
    //@ ensures \result != null ** \result.state(1);
    //@ signals (NullPointerException e) tasks == null || unit == null;
    <T> List<Future<T>> invokeAll(java.util.Collection<? extends Callable<T>> tasks, long timeout,
            TimeUnit unit) throws InterruptedException;
}
