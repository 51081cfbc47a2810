// Two threads run the one implementation that writes; past MAX_CASES and MAX_TESTS in verify/dispatch and NARROW in infer/graph.
interface Job { void work(); }
final class Job0 implements Job { public void work() {} }
final class Job1 implements Job { public void work() {} }
final class Job2 implements Job { public void work() {} }
final class Job3 implements Job { public void work() {} }
final class Job4 implements Job { public void work() {} }
final class Job5 implements Job { public void work() {} }
final class Job6 implements Job { public void work() {} }
final class Job7 implements Job { public void work() {} }
final class Job8 implements Job { public void work() {} }
final class Counting implements Job { int n; public void work() { n++; } }

class Shop {
    static void twice(Job job) {
        new Thread(() -> job.work()).start();
        job.work(); // error-somewhere: permission|unsupported
    }

    static void run() { twice(new Counting()); }
}
