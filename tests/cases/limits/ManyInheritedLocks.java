// A guarded field is read with no lock; its helper is called under many locks, so `inherit_locks` in infer/accesses must have no bound.
class Ledger {
    private static final Object L0 = new Object(), L1 = new Object(), L2 = new Object(), L3 = new Object(),
        L4 = new Object(), L5 = new Object(), L6 = new Object(), L7 = new Object();
    private int total;

    void use0() { synchronized (L0) { help(false); } }
    void use1() { synchronized (L1) { help(false); } }
    void use2() { synchronized (L2) { help(false); } }
    void use3() { synchronized (L3) { help(false); } }
    void use4() { synchronized (L4) { help(false); } }
    void use5() { synchronized (L5) { help(false); } }
    void use6() { synchronized (L6) { help(false); } }
    void use7() { synchronized (L7) { help(false); } }
    synchronized void add() { help(true); }
    private void help(boolean adds) { if (adds) total++; }

    int peek() { return total; } // error-somewhere: permission
}
