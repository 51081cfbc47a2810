package java.util.concurrent;

public interface Future<V> {
    //@ signals (CancellationException e) true;
    V get() throws InterruptedException, ExecutionException;
    //@ signals (NullPointerException e) unit == null;
    //@ signals (CancellationException e) true;
    V get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;
    //@ ensures true;
    boolean cancel(boolean mayInterruptIfRunning);
    //@ ensures true;
    boolean isCancelled();
    //@ ensures true;
    boolean isDone();
}
