// The implicit lock clause counts aliases once, and holds at a throw too.
final class Cell {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ requires a != null ** b != null;
    static void copy(Cell a, Cell b) { synchronized (a) { synchronized (b) { a.n = b.n; } } }
    //@ ensures \result >= 0;
    synchronized int self() { copy(this, this); return n; }
    //@ signals (IllegalStateException e) true;
    synchronized void fails() { throw new IllegalStateException(); }
    //@ ensures \result >= 0;
    synchronized int recovers() {
        try { fails(); } catch (IllegalStateException e) { return n; }
        return 0;
    }
}
