// Wrong: two tasks count in one array.
import java.util.*;
import java.util.concurrent.*;

class ForkJoinWrong {
    static class Count extends RecursiveAction {
        private final int[] total;
        Count(int[] total) { this.total = total; }
        @Override protected void compute() { total[0]++; }
    }

    static void forked() {
        int[] total = new int[1];
        new Count(total).fork(); // error: permission
        total[0]++;
    }

    static void pair() {
        int[] total = new int[1];
        ForkJoinTask.invokeAll(new Count(total), new Count(total)); // error: permission
    }

    static void three() {
        int[] total = new int[1];
        ForkJoinTask.invokeAll(new Count(total), new Count(total), new Count(total)); // error: unsupported
    }

    static void listed() {
        int[] total = new int[1];
        ForkJoinTask.invokeAll(List.of(new Count(total), new Count(total))); // error: unsupported
    }

    static void submitted(ForkJoinPool pool) {
        int[] total = new int[1];
        pool.submit(new Count(total)); // error: permission
        total[0]++;
    }

    static void invoked(ForkJoinPool pool) {
        int[] total = new int[1];
        new Thread(() -> total[0]++).start();
        pool.invoke(new Count(total)); // error: permission
    }
}
