// A callee re-enters the last of its locks while the invariant is broken; past MAX_LOCKS in verify/model/effects.
//@ lock_invariant Perm(low, 1) ** Perm(high, 1) ** low <= high;
final class Range {
    private final Object l0 = new Object(), l1 = new Object(), l2 = new Object(), l3 = new Object(),
        l4 = new Object(), l5 = new Object(), l6 = new Object(), l7 = new Object(),
        l8 = new Object(), l9 = new Object(), l10 = new Object(), l11 = new Object(),
        l12 = new Object(), l13 = new Object(), l14 = new Object(), l15 = new Object();
    private int low, high;

    //@ requires true;
    void visit() {
        synchronized (l0) {} synchronized (l1) {} synchronized (l2) {} synchronized (l3) {}
        synchronized (l4) {} synchronized (l5) {} synchronized (l6) {} synchronized (l7) {}
        synchronized (l8) {} synchronized (l9) {} synchronized (l10) {} synchronized (l11) {}
        synchronized (l12) {} synchronized (l13) {} synchronized (l14) {} synchronized (l15) {}
        synchronized (this) { assert low <= high; }
    }

    //@ requires true;
    synchronized void moveTo(int point) {
        low = point;
        visit(); // error: monitor-invariant
        high = point;
    }
}
