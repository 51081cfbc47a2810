// Two threads run an implementation that writes; past MAX_DEMANDING in verify/dispatch.
interface Job { void work(); }
final class Job0 implements Job { int n; public void work() { n++; } }
final class Job1 implements Job { int n; public void work() { n++; } }
final class Job2 implements Job { int n; public void work() { n++; } }
final class Job3 implements Job { int n; public void work() { n++; } }
final class Counting implements Job { int n; public void work() { n++; } }

class Shop {
    static void twice(Job job) {
        new Thread(() -> job.work()).start();
        job.work(); // error-somewhere: permission|unsupported
    }

    static void run() { twice(new Counting()); }
}
