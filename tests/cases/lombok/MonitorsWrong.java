// Wrong: @Synchronized locks a field of its own, and not `this` or the class.
import javax.annotation.concurrent.GuardedBy;
import lombok.Synchronized;

class MonitorsWrong {
    private final Object gate = new Object();
    @GuardedBy("$lock") private int count;
    @GuardedBy("$LOCK") private static int total;
    @GuardedBy("gate") private int named;

    @Synchronized void add() { count++; }
    synchronized int count() { return count; } // error: permission

    @Synchronized static void addTotal() { total++; }
    synchronized static int total() { return total; } // error: permission

    @Synchronized void addNamed() { named++; } // error: permission
}
