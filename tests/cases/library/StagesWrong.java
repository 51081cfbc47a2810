// Wrong: a stage runs beside the code that made it.
import java.util.*;
import java.util.concurrent.*;

class StagesWrong {
    static void both(CompletableFuture<String> a, CompletableFuture<String> b) {
        List<String> seen = new ArrayList<>();
        a.thenAcceptBothAsync(b, (x, y) -> seen.add(x)); // error: permission
        seen.add("main");
    }

    static void completed(CompletableFuture<Boolean> future) {
        List<String> seen = new ArrayList<>();
        future.completeAsync(() -> seen.add("task")); // error: permission
        seen.add("main");
    }
}
