// Tasks with final fields only.
import java.util.concurrent.*;

class ForkJoin extends RecursiveTask<Integer> {
    private final int n;

    ForkJoin(int n) { this.n = n; }

    @Override protected Integer compute() {
        if (n < 2) return n;
        ForkJoin left = new ForkJoin(n - 1), right = new ForkJoin(n - 2);
        invokeAll(left, right);
        return left.join() + right.join();
    }

    static int run() { return ForkJoinPool.commonPool().invoke(new ForkJoin(9)); }
}
