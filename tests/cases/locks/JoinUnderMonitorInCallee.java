// A callee joins a thread whose monitor the caller holds, which releases that monitor.
final class Worker extends Thread {
    int n;
    //@ resource inv() = Perm(n, 1) ** n >= 0;
    //@ ensures true;
    void finish() throws InterruptedException { join(); }
    //@ ensures true;
    synchronized void broken() throws InterruptedException {
        n = -1;
        finish(); // error: monitor-invariant
        n = 0;
    }
    //@ ensures true;
    synchronized void stale() throws InterruptedException {
        n = 1;
        join(10);
        //@ assert n == 1; // error: assertion
    }
}
