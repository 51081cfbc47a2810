// A task that a library may run at once takes its locks on behalf of the member that hands it over.
import java.util.concurrent.*;

class Reaper implements Runnable {
    public void run() {
        Evictor.count();
    }
}

class Evictor {
    private static int runs;

    static synchronized void count() {
        runs++;
    }

    static void schedule(ScheduledExecutorService executor) {
        executor.scheduleAtFixedRate(new Reaper(), 1, 1, TimeUnit.SECONDS);
    }

    static synchronized void restart(ScheduledExecutorService executor) {
        runs = 0;
        schedule(executor);
    }
}
