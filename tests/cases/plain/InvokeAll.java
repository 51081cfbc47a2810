// An executor runs the tasks that it finds in a collection.
import java.util.*;
import java.util.concurrent.*;

class Count implements Callable<Integer> {
    private final int[] data;
    private int seen;
    Count(int[] data) { this.data = data; }
    public Integer call() { for (int x : data) seen += x; return seen; }
}
class Batches {
    static void separate(ExecutorService pool, int[] data) throws Exception {
        List<Callable<Integer>> tasks = new ArrayList<>();
        for (int i = 0; i < 4; i++) tasks.add(new Count(data));
        pool.invokeAll(tasks);
    }
    static void twice(ExecutorService pool) throws Exception {
        Count count = new Count(new int[1]);
        pool.invokeAll(List.of(count, count)); // error: permission
    }
    static void copies(ExecutorService pool) throws Exception {
        pool.invokeAll(Collections.nCopies(2, new Count(new int[1]))); // error: permission
    }
    static void listed(ExecutorService pool) throws Exception {
        Count count = new Count(new int[1]);
        pool.invokeAny(Arrays.asList(count, count)); // error: permission
    }
}
class Results {
    static class Answer implements Callable<Void> {
        int value;
        public Void call() { value = 42; return null; }
    }
    static int waited(ExecutorService pool) throws Exception {
        Answer a = new Answer(), b = new Answer();
        pool.invokeAll(List.of(a, b));
        return a.value + b.value;
    }
    static int timed(ExecutorService pool) throws Exception {
        Answer a = new Answer();
        pool.invokeAll(List.of(a), 1, TimeUnit.SECONDS);
        return a.value; // error: permission
    }
}
