// The owner keeps half a permission: it reads freely and writes under the lock.
final class Gauge {
    int n;
    //@ resource inv() = Perm(n, 1\2);
    //@ ensures PointsTo(n, 1\2, 0);
    Gauge() {}
    //@ context Perm(n, 1\2);
    //@ ensures n == v;
    synchronized void set(int v) { n = v; }
    //@ ensures true;
    synchronized int get() { return n; }
    //@ ensures \result == 4;
    static int use() throws InterruptedException {
        Gauge g = new Gauge();
        new Thread(g::get).start();
        g.set(4);
        synchronized (g) { g.wait(1); }
        return g.n;
    }
}
