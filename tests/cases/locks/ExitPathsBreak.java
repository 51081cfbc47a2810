// A continue, a yield and a throw each leave a block with the invariant broken.
final class Box {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ ensures true;
    void byContinue(int k) {
        for (int i = 0; i < 10; i++) {
            synchronized (this) { n = -1; if (k == i) continue; n = 0; } // error: monitor-invariant
        }
    }
    //@ ensures true;
    int byYield(int k) {
        return switch (k) {
            case 0 -> { synchronized (this) { n = -1; yield 1; } } // error: monitor-invariant
            default -> 0;
        };
    }
    //@ ensures true;
    synchronized void bySleep() throws InterruptedException {
        n = -1;
        Thread.sleep(1); // error: monitor-invariant
        n = 0;
    }
}
