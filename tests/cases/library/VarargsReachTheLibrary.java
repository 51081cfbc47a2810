// What is packed for varargs is an argument like any other.
import java.util.*;
import java.util.concurrent.*;

class Count implements Callable<Integer> {
    int n;

    public Integer call() {
        return n++;
    }
}

class Batches {
    static <E> List<E> pair(E x, E y) {
        return Arrays.asList(x, y);
    }

    static void apart(ExecutorService pool) throws Exception {
        pool.invokeAll(Arrays.asList(new Count(), new Count()));
    }

    static void twice(ExecutorService pool) throws Exception {
        Count count = new Count();
        pool.invokeAll(Arrays.asList(count, count)); // error: permission
    }
}
