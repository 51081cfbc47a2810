package java.util.concurrent;

// A type of tasks, so that `compute` counts as called by whatever is given a ForkJoinTask.
@FunctionalInterface
public abstract class RecursiveTask<V> extends ForkJoinTask<V> {
    //@ ensures true;
    public RecursiveTask() {}
    protected abstract V compute();
}
