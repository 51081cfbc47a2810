// Objects that reach other threads by ways that their own class does not show.
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

interface Job {
    void work();
    default void twice() { work(); work(); }
    default void fork() { new Thread(() -> work()).start(); }
}
class Defaults {
    int n;
    static void here(Job job) { job.twice(); }
    static void elsewhere(Job job) { job.fork(); job.fork(); }
    void fine() { here(() -> n++); }
    void racy() { elsewhere(() -> n++); } // error: permission
}
class Base { int n; public void run() { n++; } }
class Heir extends Base implements Runnable {
    static void later(CompletableFuture<?> future) { future.thenRun(new Heir()); } // error: permission
}
class Scale implements IntToDoubleFunction {
    int calls;
    public double applyAsDouble(int i) { return calls++; }
    static double sum() { return IntStream.range(0, 9).parallel().mapToDouble(new Scale()).sum(); } // error: permission
}
