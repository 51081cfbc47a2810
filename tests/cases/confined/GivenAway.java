// What a callee hands to a thread or a lock is no longer confined.
import java.util.*;

class Cell { int n; }
class Forks {
    static void count(Cell cell) { new Thread(() -> cell.n++).start(); }
    static Cell counting() {
        Cell cell = new Cell();
        new Thread(() -> cell.n++).start();
        return cell;
    }
    static void fill(List<Cell> cells) { cells.add(counting()); }

    static void argument() {
        List<Cell> cells = new ArrayList<>();
        Cell cell = new Cell();
        cells.add(cell);
        count(cell);
        cells.get(0).n++; // error: permission
    }
    static void result() { counting().n++; } // error: permission
    static void stored() {
        List<Cell> cells = new ArrayList<>();
        fill(cells);
        cells.get(0).n++; // error: permission
    }
}
class Keeper {
    private final int[] counts;
    Keeper(int[] counts) { this.counts = counts; }
    synchronized void count() { counts[0]++; }

    static Keeper keep() {
        int[][] rows = {new int[1], null};
        int[] counts = new int[1];
        List<int[]> all = new ArrayList<>();
        all.add(counts);
        Keeper keeper = new Keeper(counts);
        all.get(0)[0]++; // error: permission
        return keeper;
    }
}
class Statics {
    static final List<Cell> ALL = new ArrayList<>();
    static { ALL.add(Forks.counting()); }
    static void bump() { ALL.get(0).n++; } // error: permission
}
class StaticWorker {
    static int total;
    static void begin() { new Thread(() -> total++).start(); }
    static void run(List<Cell> cells) {
        begin();
        total++; // error: permission
    }
}
class Wrapped {
    static List<Cell> wrap() {
        List<List<Cell>> lists = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        lists.add(cells);
        List<Cell> shared = Collections.synchronizedList(cells);
        lists.get(0).clear(); // error: permission
        return shared;
    }
}
class SelfStarting {
    int n;
    SelfStarting() { new Thread(() -> n++).start(); }
    static void use() { new SelfStarting().n++; } // error: permission
}
class Filled {
    static volatile Cell latest;
    static void bump(Cell[] cells) {
        Arrays.setAll(cells, i -> latest);
        cells[0].n++; // error: permission
    }
}
