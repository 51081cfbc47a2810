// A final class with no lock invariant publishes this once its final fields are set.
import java.util.concurrent.atomic.AtomicLong;

final class Ticker implements Runnable {
    private final AtomicLong n = new AtomicLong();
    private final Thread thread;
    Ticker() {
        thread = new Thread(this);
        thread.start();
    }
    public void run() { n.incrementAndGet(); }
}
