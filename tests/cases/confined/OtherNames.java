// The main prover may know an object by a name that the regions do not connect with it.
import java.util.*;
import net.jcip.annotations.ThreadSafe;

class Cell { int n; Cell self = this; Cell other; }
class Aliases {
    static volatile Cell latest;
    static Cell wrapped() {
        Cell cell = new Cell(), same = Optional.of(cell).get();
        new Thread(() -> same.n++).start();
        return cell;
    }
    static void ifSame(Cell a, Cell b) { if (a == b) { a.n++; new Thread(() -> b.n++).start(); } }

    static void result() { wrapped().n++; } // error: permission
    static void argument(List<Cell> cells) {
        Cell cell = new Cell();
        cells.add(cell);
        ifSame(cell, cell);
        cells.get(0).n++; // error: permission
    }
}
@ThreadSafe
class Overlaps {
    private final Cell own = new Cell();
    void twoArguments(Cell[] a, Cell[] b) { a[0] = own; b[1].n++; } // error: permission
    void oneArgument(Cell[] a) { Cell c = a[0]; c.other = own; c.self.other.n++; } // error: permission
    void apart(Cell[] a, Cell[] b) { a[0] = new Cell(); b[1].n++; }
}
class HomeMade {
    static class Single extends AbstractList<Cell> {
        Cell cell;
        public int size() { return 1; }
        public Cell get(int i) { return cell; }
    }
    static void element() {
        Single single = new Single();
        single.cell = Aliases.latest;
        List<Cell> list = single;
        for (Cell cell : list) cell.n++; // error: permission
    }
}
class SelfScheduling {
    static void run(List<Cell> cells) {
        new TimerTask() {
            public void run() { cells.get(0).n++; } // error: permission
            void go() { new Timer().schedule(this, 0); } // error-somewhere: permission
        }.go();
    }
}
class WrittenClause {
    static void run(Cell[] cells) {
        cells[0].n++; // error: permission
        //@ loop_invariant i < 0;
        for (int i = 0; i < 2; i++) {}
    }
}
