package java.util.concurrent;

// A type of tasks, so that `compute` counts as called by whatever is given a ForkJoinTask.
@FunctionalInterface
public abstract class CountedCompleter<T> extends ForkJoinTask<T> {
    public abstract void compute();
}
