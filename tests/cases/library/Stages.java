// Stages that share nothing, or only what is thread-safe.
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

class Stages {
    static int run(Executor pool) {
        AtomicInteger seen = new AtomicInteger();
        CompletableFuture<String> text = CompletableFuture.supplyAsync(() -> "a", pool);
        text.thenAcceptAsync(it -> seen.addAndGet(it.length()), pool);
        return text.thenComposeAsync(it -> CompletableFuture.completedFuture(it.trim()))
                .thenCombineAsync(text, (a, b) -> a.length() + b.length())
                .orTimeout(1, TimeUnit.SECONDS)
                .exceptionallyAsync(thrown -> 0)
                .join();
    }
}
