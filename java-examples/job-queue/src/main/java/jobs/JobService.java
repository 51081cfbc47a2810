package jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Runs jobs on a fixed number of worker threads. It has no contract comment: all is inferred. */
public final class JobService {
    private final JobQueue queue = new JobQueue(4);
    private final Results results = new Results();
    private final AtomicLong lastId = new AtomicLong();
    private final List<Thread> workers = new ArrayList<>();

    public synchronized void addWorkers(int count) {
        for (int i = 0; i < count; i++) {
            Thread worker = new Thread(this::work, "worker-" + workers.size());
            worker.start();
            workers.add(worker);
        }
    }

    public long submit(int number) throws InterruptedException {
        Job job = new Job(lastId.incrementAndGet(), number);
        queue.put(job);
        return job.id();
    }

    private void work() {
        try {
            for (Job job = queue.take(); job != null; job = queue.take()) {
                results.record(job, job.compute());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lets the workers finish what has been submitted. */
    public Results shutdown() throws InterruptedException {
        queue.close();
        List<Thread> running;
        synchronized (this) {
            running = new ArrayList<>(workers);
            workers.clear();
        }
        for (Thread worker : running) {
            worker.join();
        }
        return results;
    }

    public static void main(String[] args) throws InterruptedException {
        JobService service = new JobService();
        service.addWorkers(3);
        for (int number = 6; number <= 12; number += 2) {
            service.submit(number);
        }
        Results results = service.shutdown();
        System.out.println(results.snapshot() + ", largest " + results.largest());
    }
}
