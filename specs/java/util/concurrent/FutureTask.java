package java.util.concurrent;

// Whoever has one may run it, so its task may use only what any thread may.
public class FutureTask<V> implements RunnableFuture<V> {
    //@ signals (NullPointerException e) callable == null;
    public FutureTask(@Later Callable<V> callable) {}
    //@ signals (NullPointerException e) runnable == null;
    public FutureTask(@Later Runnable runnable, V result) {}

    //@ ensures true;
    @Calls({})
    protected void done();
    @Calls("done")
    protected void set(V v);
    @Calls("done")
    protected void setException(Throwable t);
}
