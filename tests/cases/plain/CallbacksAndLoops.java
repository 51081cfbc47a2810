// A callback, a loop or a super call does not hide a write from the thread that runs beside it.
import java.util.*;

class Parent { int n; void bump() { n++; } }
class Child extends Parent {
    @Override void bump() { super.bump(); }
    static void throughSuper() {
        Child child = new Child();
        new Thread(child::bump).start();
        child.bump(); // error: permission
    }
    void afterCallback(List<String> names) {
        names.forEach(name -> n++);
        new Thread(() -> n++).start();
        names.forEach(name -> n++); // error: permission
    }
    void afterLoops(int[][] rows) {
        for (int i = 0; i < 9; i++) for (int j = 0; j < 9; j++) for (int k = 0; k < 9; k++) n += i * j * k;
        new Thread(() -> n++).start();
        n++; // error: permission
    }
    static void nullableTask(Timer timer, Tick tick) {
        timer.schedule(tick, 1, 1); // error: permission
    }
}
class Tick extends TimerTask { int ticks; public void run() { ticks++; } }
class Counters extends ThreadLocal<Integer> {
    int next;
    @Override protected Integer initialValue() { return next++; } // error: permission
}
class Handler implements Thread.UncaughtExceptionHandler {
    int failures;
    public void uncaughtException(Thread thread, Throwable thrown) { failures++; }
    static void install(Thread thread) {
        thread.setUncaughtExceptionHandler(new Handler()); // error: permission
    }
    static void reference(Handler handler) throws InterruptedException {
        java.util.function.Function<Runnable, Thread> start = Thread::startVirtualThread; // error: unsupported
        start.apply(() -> handler.failures++); // error: permission
        handler.failures++;
    }
}
