// Right: @Synchronized methods exclude each other.
import javax.annotation.concurrent.GuardedBy;
import lombok.Synchronized;

class Monitors {
    private final Object gate = new Object();
    @GuardedBy("$lock") private int count;
    @GuardedBy("$LOCK") private static int total;
    @GuardedBy("gate") private int named;

    @Synchronized void add() { count++; }
    @Synchronized int count() { return count; }

    @Synchronized static void addTotal() { total++; }
    @Synchronized static int total() { return total; }

    @Synchronized("gate") void addNamed() { named++; }
}
