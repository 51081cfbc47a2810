// A callee that locks objects of another class leaves this monitor's invariant alone.
final class Tally {
    static volatile Tally current;
    int n;
    //@ resource inv() = Perm(n, 1);
    //@ ensures true;
    static void clear() { Tally t = current; if (t != null) synchronized (t) { t.n = 0; } }
}
final class Cell {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ ensures true;
    synchronized void use() { n = -1; Tally.clear(); n = n + 1; }
}
