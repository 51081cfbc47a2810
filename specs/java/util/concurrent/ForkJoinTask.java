package java.util.concurrent;

public abstract class ForkJoinTask<V> implements Future<V>, java.io.Serializable {
    //@ ensures true;
    public ForkJoinTask() {}

    //@ ensures true;
    @Concurrent @Returned @Calls({})
    public final ForkJoinTask<V> fork();
    //@ signals (RuntimeException e) true;
    @Calls({})
    public final V join();

    //@ signals (RuntimeException e) true;
    @Concurrent @Calls({})
    public final V invoke();
    //@ signals (RuntimeException e) true;
    public static void invokeAll(@Concurrent ForkJoinTask<?> t1, @Concurrent ForkJoinTask<?> t2);
    @Unsupported("running an array of fork/join tasks")
    public static void invokeAll(ForkJoinTask<?>... tasks);
    @Unsupported("running a collection of fork/join tasks")
    public static <T extends ForkJoinTask<?>> java.util.Collection<T> invokeAll(java.util.Collection<T> tasks);
}
