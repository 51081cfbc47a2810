// String concatenation re-enters the monitor while its invariant is broken.
final class Pair {
    int a;
    //@ resource inv() = Perm(a, 1) ** a >= 0;
    //@ ensures true;
    @Override public synchronized String toString() { return "" + a; }
    //@ ensures true;
    synchronized String broken() {
        a = -1;
        String s = "pair " + this; // error: monitor-invariant
        a = 0;
        return s;
    }
}
