// A member is not proved by confinement if anything may lead to it with data that is shared.
import java.util.*;
import java.util.concurrent.*;
import net.jcip.annotations.*;

class Cell { int n; }
class ByThreads {
    static void bump(List<Cell> cells) { cells.get(0).n++; } // error: permission
    static void indirectly(List<Cell> cells) { bump(cells); }
    static void run() {
        List<Cell> cells = List.of(new Cell());
        new Thread(() -> indirectly(cells)).start();
        new Thread(() -> indirectly(cells)).start();
    }
}
class ByStoredLambda {
    static void bump(List<Cell> cells) { cells.get(0).n++; } // error: permission
    static Runnable later() { return () -> bump(List.of(new Cell())); }
}
class ByParallelStream {
    static void bump(Cell[] cells) { cells[0].n++; } // error: permission
    static void all(List<Cell[]> rows) { rows.parallelStream().forEach(row -> rows.size()); } // error: permission
    static class Bumper implements Runnable {
        final Cell[] cells = {new Cell()};
        public void run() { bump(cells); }
    }
}
class UnderLock {
    private final List<Cell> cells = new ArrayList<>();
    private static void bump(List<Cell> cells) { cells.get(0).n++; } // error: permission
    synchronized void add(Cell cell) { cells.add(cell); bump(cells); }
}
class WithSharedArgument {
    private final List<Cell> cells = new CopyOnWriteArrayList<>();
    private static void bump(List<Cell> cells) { cells.get(0).n++; } // error: permission
    void first() { bump(cells); }
}
class ByContract {
    static void bump(List<Cell> cells) { for (Cell cell : cells) cell.n++; } // error: permission
    //@ requires true;
    //@ signals (RuntimeException e) true;
    static void run() { bump(new ArrayList<>()); }
}
@ThreadSafe
class Claimed {
    private final List<Cell> cells = List.of(new Cell());
    private final Cell[] row = {new Cell()};
    void list() { cells.get(0).n++; } // error: permission
    void array() { row[0].n++; } // error: permission
}
class Parent {
    final Deque<Cell> cells = new ArrayDeque<>();
    static final Cell[] ALL = {new Cell()};
    static Cell[] all() { return ALL; }
    void bump() { all()[0].n++; } // error: permission
}
@ThreadSafe
class Heir extends Parent {} // error-somewhere: permission
