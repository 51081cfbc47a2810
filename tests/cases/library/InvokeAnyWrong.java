// Wrong: a task that lost may still be running.
// error-somewhere: permission
import java.util.*;
import java.util.concurrent.*;

class InvokeAnyWrong {
    static int first(ExecutorService pool) throws Exception {
        int[] count = new int[1];
        List<Callable<Integer>> tasks = new ArrayList<>();
        tasks.add(() -> count[0]++);
        tasks.add(() -> 0);
        pool.invokeAny(tasks);
        return count[0];
    }
}
