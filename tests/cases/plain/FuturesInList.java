// Futures kept in a list return values from tasks that read one array.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

final class Sums {
    static long sum(int[] data) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            List<Future<Long>> parts = new ArrayList<>();
            for (int k = 0; k < 4; k++) {
                int from = k;
                parts.add(pool.submit(() -> { long s = 0; for (int i = from; i < data.length; i += 4) s += data[i]; return s; }));
            }
            long total = 0;
            for (Future<Long> f : parts) total += f.get();
            return total;
        } finally { pool.shutdown(); }
    }
}
