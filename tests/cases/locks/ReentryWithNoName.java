// A callee takes a lock that it finds in a volatile field, an array or an override.
interface Hook {
    //@ ensures true;
    void fire();
}
final class Cell implements Hook {
    static volatile Cell current;
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    public synchronized void fire() { n = 5; }
    //@ ensures true;
    static void poke() {
        Cell c = current;
        if (c != null) c.fire();
    }
    //@ ensures true;
    synchronized void viaVolatile() {
        n = 1;
        poke();
        //@ assert n == 1; // error: assertion
    }
    //@ requires hook != null;
    synchronized void viaOverride(Hook hook) {
        n = -1;
        hook.fire(); // error: monitor-invariant
        n = 0;
    }
}
