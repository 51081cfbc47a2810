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
}
