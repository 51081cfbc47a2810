package jverify.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

final class ExecutorsModel {
    static ExecutorService newFixedThreadPool(int size) { return new Pool(size, false); }
    static ExecutorService newSingleThreadExecutor() { return new Pool(1, false); }
    static ExecutorService newCachedThreadPool() { return new Pool(Integer.MAX_VALUE, false); }
    static ExecutorService newVirtualThreadPerTaskExecutor() { return new Pool(Integer.MAX_VALUE, true); }
}

/** A worker ends when nothing is queued, so a pool that is never shut down is no deadlock. */
final class Pool implements ExecutorService {
    private static int threads;

    private final Items queue = new Items();
    private final Gate terminated = new Gate(false);
    private final int size;
    private final boolean isDaemon;
    private int workers;
    private boolean isShutdown;

    Pool(int size, boolean isDaemon) {
        if (size <= 0) throw new IllegalArgumentException();
        this.size = size;
        this.isDaemon = isDaemon;
    }

    public void execute(Runnable task) {
        Vm.turn();
        if (isShutdown) throw new RejectedExecutionException();
        Submission submission = new Submission(java.util.Objects.requireNonNull(task));
        Vm.release(submission);
        if (workers == size) queue.add(submission);
        else addWorker(submission);
    }

    private void addWorker(Submission first) {
        workers++;
        Thread worker = new Thread(() -> work(first), "pool-thread-" + ++threads);
        worker.setDaemon(isDaemon);
        ((ThreadModel) (Object) worker).launch();
    }

    private void work(Submission next) {
        // A pool of one runs all its tasks on what is one thread in Java.
        if (size == 1) Vm.acquire(terminated);
        try {
            while (next != null) {
                Vm.acquire(next);
                next.task.run();
                Vm.turn();
                next = queue.count == 0 ? null : (Submission) queue.remove(0);
            }
        } finally {
            Vm.release(terminated);
            workers--;
            if (queue.count > 0) addWorker((Submission) queue.remove(0));
            terminated.isOpen = isShutdown && workers == 0;
        }
    }

    public <T> Future<T> submit(Callable<T> task) {
        CompletableFuture<T> future = new CompletableFuture<>();
        execute(() -> CompletableFutureModel.settle(future, task));
        return future;
    }

    public <T> Future<T> submit(Runnable task, T result) {
        Callable<T> callable = () -> { task.run(); return result; };
        return submit(callable);
    }

    public Future<?> submit(Runnable task) { return submit(task, null); }

    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) throws InterruptedException {
        List<Future<T>> futures = new ArrayList<>();
        for (Callable<T> task : tasks) futures.add(submit(task));
        for (Future<T> future : futures) ((CompletableFutureModel) (Object) future).await(false);
        return futures;
    }

    public void shutdown() { Vm.turn(); isShutdown = true; terminated.isOpen = workers == 0; }
    public boolean isShutdown() { Vm.turn(); return isShutdown; }
    public boolean isTerminated() { Vm.turn(); return hasTerminated(); }
    public void close() { shutdown(); Vm.pass(terminated, null, false); hasTerminated(); }

    public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
        terminated.await(true);
        return hasTerminated();
    }

    private boolean hasTerminated() {
        if (terminated.isOpen) Vm.acquire(terminated);
        return terminated.isOpen;
    }
}

final class Submission {
    final Runnable task;

    Submission(Runnable task) { this.task = task; }
}

class CompletableFutureModel {
    private final Gate done = new Gate(false);
    private Object result;
    private Throwable failure;

    static Object runAsync(Runnable task) { return runAsync(task, new Pool(1, true)); }
    static Object runAsync(Runnable task, Executor executor) { return supplyAsync(() -> { task.run(); return null; }, executor); }
    static Object supplyAsync(Supplier<Object> task) { return supplyAsync(task, new Pool(1, true)); }

    static Object supplyAsync(Supplier<Object> task, Executor executor) {
        CompletableFuture<Object> future = new CompletableFuture<>();
        executor.execute(() -> settle(future, () -> task.get()));
        return future;
    }

    static Object completedFuture(Object result) {
        CompletableFuture<Object> future = new CompletableFuture<>();
        future.complete(result);
        return future;
    }

    static <T> void settle(CompletableFuture<T> future, Callable<T> task) {
        try {
            future.complete(task.call());
        } catch (Throwable failure) {
            future.completeExceptionally(failure);
        }
    }

    boolean complete(Object result) { return finish(result, null); }
    boolean completeExceptionally(Throwable failure) { return finish(null, failure); }

    private boolean finish(Object result, Throwable failure) {
        Vm.turn();
        if (done.isOpen) return false;
        this.result = result;
        this.failure = failure;
        Vm.release(done);
        return done.isOpen = true;
    }

    boolean isDone() { Vm.turn(); return seesEnd(); }
    Object get() throws Exception { return get(false); }
    Object get(long time, TimeUnit unit) throws Exception { return get(true); }

    private Object get(boolean isTimed) throws Exception {
        if (!await(isTimed)) throw new TimeoutException();
        if (failure != null) throw new ExecutionException(failure);
        return result;
    }

    Object join() {
        Vm.pass(done, null, false);
        if (seesEnd() && failure != null) throw new CompletionException(failure);
        return result;
    }

    boolean await(boolean isTimed) throws InterruptedException {
        Vm.pass(done, Vm.current().interruption, isTimed);
        if (!done.isOpen && ThreadModel.takeInterrupt()) throw new InterruptedException();
        return seesEnd();
    }

    private boolean seesEnd() {
        if (done.isOpen) Vm.acquire(done);
        return done.isOpen;
    }
}
