// The tasks share nothing.
import java.util.*;
import java.util.concurrent.*;

class InvokeAny {
    static String first(ExecutorService pool) throws Exception {
        List<Callable<String>> tasks = new ArrayList<>();
        tasks.add(() -> "a");
        tasks.add(() -> "b");
        return pool.invokeAny(tasks);
    }
}
