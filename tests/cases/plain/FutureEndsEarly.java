// A future that times out, is cancelled or is completed by hand says nothing of its task.
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

final class Box {
    int n;
    static void timeout() {
        Box b = new Box();
        CompletableFuture.supplyAsync(() -> b.n++).completeOnTimeout(0, 1, TimeUnit.SECONDS).join();
        b.n++; // error: permission
    }
    static void cancelled(ExecutorService pool) throws Exception {
        Box b = new Box();
        Future<?> f = pool.submit(() -> { b.n++; });
        f.cancel(true);
        try { f.get(); } catch (CancellationException e) { }
        b.n++; // error: permission
    }
    static void timed(ExecutorService pool) throws Exception {
        Box b = new Box();
        Future<?> f = pool.submit(() -> { b.n++; });
        try { f.get(1, TimeUnit.SECONDS); } catch (TimeoutException e) { }
        b.n++; // error: permission
    }
    static void any() {
        Box b = new Box();
        CompletableFuture.anyOf(CompletableFuture.runAsync(() -> b.n++), CompletableFuture.runAsync(() -> {})).join();
        b.n++; // error: permission
    }
    static void inArray() {
        Box b = new Box();
        CompletableFuture<Void> f = CompletableFuture.runAsync(() -> b.n++);
        CompletableFuture<?>[] fs = {f};
        fs[0].complete(null);
        f.join();
        b.n++; // error: permission
    }
    static void byReference() {
        Box b = new Box();
        CompletableFuture<Void> f = CompletableFuture.runAsync(() -> b.n++);
        Consumer<Void> c = f::complete;
        c.accept(null);
        f.join();
        b.n++; // error: permission
    }
}
