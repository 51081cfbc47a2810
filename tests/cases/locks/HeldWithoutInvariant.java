// Holding the lock by contract gives no invariant on re-entry.
final class Slot {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ requires held(this);
    void reenters() {
        synchronized (this) {
            n = 1; // error: permission
        }
    }
    //@ requires flag ==> held(this);
    void perhaps(boolean flag) {
        synchronized (this) {
            n = 1; // error: permission
        }
    }
    //@ requires held(this);
    void waits() throws InterruptedException {
        wait(); // error: monitor-invariant
    }
}
