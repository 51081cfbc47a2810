// What comes out of a place that other threads can get at is not confined.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;

class Cell { int n; Cell next; }
class Sources {
    private final Map<String, Cell> concurrent = new ConcurrentHashMap<>();
    private final List<Cell> wrapped = Collections.synchronizedList(new ArrayList<>());
    private final AtomicReference<Cell> atomic = new AtomicReference<>();
    private final List<Cell> guarded = new ArrayList<>();
    private Map<String, Cell> replaced = new HashMap<>();
    private volatile Cell latest;
    private Cell plain;

    void fromMap() { concurrent.get("a").n++; } // error: permission
    void fromView() { for (Cell cell : concurrent.values()) cell.n++; } // error: permission
    void fromCallback() { concurrent.forEach((key, cell) -> cell.n++); } // error: permission
    void fromCompute() { concurrent.computeIfAbsent("a", key -> new Cell()).n++; } // error: permission
    void fromWrapper() { wrapped.get(0).n++; } // error: permission
    void fromAtomic() { atomic.get().n++; } // error: permission
    void fromVolatile() { latest.n++; } // error: permission
    void fromBehindVolatile() { latest.next.next.n++; } // error: permission
    void fromQueue(BlockingQueue<Cell> queue) { queue.poll().n++; } // error: permission
    void fromFuture(Future<Cell> future) throws Exception { future.get().n++; } // error: permission
    void fromUnknown() { Cell cell = org.acme.Registry.find(); cell.n++; } // error: permission
    void fromSupplier(Supplier<Cell> supplier) { supplier.get().n++; } // error: permission
    void fromCopy() { new ArrayList<>(concurrent.values()).get(0).n++; } // error: permission
    void fromArrayCopy() { ((Cell) concurrent.values().toArray()[0]).n++; } // error: permission
    void fromOptional() { Optional.of(latest).get().n++; } // error: permission
    void fromStream(List<String> keys) { keys.stream().map(concurrent::get).iterator().next().n++; } // error: permission
    void fromDefault(Map<String, Cell> own) { own.getOrDefault("a", latest).n++; } // error: permission

    synchronized void add() { guarded.add(new Cell()); }
    synchronized Cell first() { return guarded.get(0); }
    void fromLock() { first().n++; } // error: permission

    void share() { replaced = new ConcurrentHashMap<>(); }
    void fromReplaced() { replaced.get("a").n++; } // error: permission

    void throughList() {
        List<Cell> cells = new ArrayList<>();
        cells.add(latest);
        cells.get(0).n++; // error: permission
    }
    private static void append(List<Cell> cells, Cell cell) { cells.add(cell); }
    void throughHelper() {
        List<Cell> cells = new ArrayList<>();
        append(cells, latest);
        cells.get(0).n++; // error: permission
    }
    void throughAlias(Cell[] a, Cell[] b) {
        a[0] = latest;
        b[1].n++; // error: permission
    }
    void throughArraycopy(Cell[] own) {
        System.arraycopy(new Cell[] {latest}, 0, own, 0, 1);
        own[0].n++; // error: permission
    }
    void throughEntry(Map<String, Cell> own) {
        for (Map.Entry<String, Cell> entry : own.entrySet()) entry.setValue(latest);
        own.get("a").n++; // error: permission
    }
    void throughIterator(List<Cell> own) {
        own.listIterator().add(latest);
        own.get(0).n++; // error: permission
    }
    void throughCallback(List<Cell> own) {
        own.replaceAll(cell -> latest);
        own.get(0).n++; // error: permission
    }
    static class Carrier extends RuntimeException { final Cell cell; Carrier(Cell cell) { this.cell = cell; } }
    void throughException() {
        try { throw new Carrier(latest); } catch (Carrier e) { e.cell.n++; } // error: permission
    }
    void throughSuppliedList(List<Cell> own, Consumer<List<Cell>> filler) {
        ((BlockingQueue<Cell>) new LinkedBlockingQueue<>(concurrent.values())).drainTo(own);
        own.get(0).n++; // error: permission
    }
}
