package java.util.concurrent;

// A type of tasks, so that `compute` counts as called by whatever is given a ForkJoinTask.
@FunctionalInterface
public abstract class RecursiveAction extends ForkJoinTask<Void> {
    //@ ensures true;
    public RecursiveAction() {}
    protected abstract void compute();
}
