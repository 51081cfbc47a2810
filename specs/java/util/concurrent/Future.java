package java.util.concurrent;

public interface Future<V> {
    //@ signals (CancellationException e) true;
    @Acquires("task")
    V get() throws InterruptedException, ExecutionException;
    //@ signals (NullPointerException e) unit == null;
    //@ signals (CancellationException e) true;
    @Acquires("task")
    V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;
    //@ ensures true;
    @Polls
    boolean cancel(boolean mayInterruptIfRunning);
    //@ ensures true;
    @Polls
    boolean isCancelled();
    //@ ensures true;
    @Polls
    boolean isDone();
}
