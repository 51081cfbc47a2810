// An executor may run a task on the submitting thread, under its locks; a started thread never does.
import java.util.concurrent.Executor;

final class Box {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ ensures true;
    synchronized void reset() { n = 0; }
    //@ requires pool != null;
    //@ signals (RuntimeException e) true;
    synchronized void submits(Executor pool) {
        n = -1;
        try {
            pool.execute(this::reset); // error: monitor-invariant
        } finally { n = 0; }
    }
    //@ ensures true;
    synchronized void starts() {
        n = -1;
        new Thread(this::reset).start();
        n = 0;
    }
}
