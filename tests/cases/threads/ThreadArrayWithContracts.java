// Two workers kept in an array are joined one by one, and an interrupted join is tried again.
final class Worker extends Thread {
    int n;
    //@ resource preFork() = Perm(n, 1);
    //@ group postJoin(frac p) = Perm(n, p) ** n == 1;
    //@ ensures preFork();
    Worker() {}
    @Override public void run() { n = 1; }
    //@ ensures \result == 2;
    static int two() throws InterruptedException {
        Worker[] ws = {new Worker(), new Worker()};
        ws[0].start();
        ws[1].start();
        ws[0].join();
        ws[1].join();
        return ws[0].n + ws[1].n;
    }
    //@ ensures \result == 1;
    static int retries() {
        Worker w = new Worker();
        w.start();
        //@ loop_invariant Join(w, 1);
        while (true) {
            try {
                w.join();
                return w.n;
            } catch (InterruptedException e) {
                // The ticket stays.
            }
        }
    }
}
