// A service starts its thread in one method and joins it in another.
import java.util.concurrent.atomic.AtomicLong;

final class Service {
    private volatile boolean running = true;
    private final AtomicLong ticks = new AtomicLong();
    private final Thread thread = new Thread(this::loop);
    private void loop() { while (running) ticks.incrementAndGet(); }
    void start() { thread.start(); }
    void stop() throws InterruptedException { running = false; thread.join(); }
    static long use() throws InterruptedException {
        Service s = new Service();
        s.start();
        s.stop();
        return s.ticks.get();
    }
}
