// A helper that requires the lock may wait, notify and re-enter.
final class Slot {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ context held(this) ** inv();
    //@ ensures n > 0;
    //@ signals (InterruptedException e) inv();
    private void awaitItem() throws InterruptedException {
        while (n == 0) wait();
    }
    //@ ensures \result >= 0;
    synchronized int size() { return n; }
    //@ context held(this) ** inv();
    private void announce() { size(); notifyAll(); }
    //@ ensures true;
    synchronized void take() throws InterruptedException {
        awaitItem();
        n--;
        announce();
    }
}
