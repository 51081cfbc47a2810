// A new pool runs nothing, so its factory may read a later field.
import java.util.concurrent.*;

class Main {
    static final ExecutorService POOL =
            Executors.newCachedThreadPool(r -> new Thread(r, "w" + Main.IDS.incrementAndGet()));
    static final java.util.concurrent.atomic.AtomicInteger IDS =
            new java.util.concurrent.atomic.AtomicInteger();

    public static void main(String[] z) {
        POOL.execute(() -> {});
        POOL.shutdown();
    }
}
