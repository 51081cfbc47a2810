// Every way out of a synchronized block restores the invariant.
final class Box {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ signals (IllegalStateException e) true;
    void paths(int k) {
        outer:
        for (int i = 0; i < 10; i++) {
            synchronized (this) {
                n = -1;
                try {
                    synchronized (this) { n = -2; }
                    if (k == 0) continue;
                    if (k == 1) break outer;
                    if (k == 2) throw new IllegalStateException();
                    if (k == 3) return;
                } finally { n = 0; }
            }
        }
    }
}
