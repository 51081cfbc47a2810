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
    // These two are refused: the prover cannot follow tasks into an array or a collection.
    //@ requires false;
    public static void invokeAll(ForkJoinTask<?>... tasks);
    //@ requires false;
    public static <T extends ForkJoinTask<?>> java.util.Collection<T> invokeAll(java.util.Collection<T> tasks);
}
