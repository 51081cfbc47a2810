// A monitor keeps a thread's tickets, so start and stop may come from any thread.
final class Worker extends Thread {
    int n;
    //@ resource preFork() = Perm(n, 1);
    //@ group postJoin(frac p) = Perm(n, p) ** n == 1;
    //@ ensures preFork();
    Worker() {}
    @Override public void run() { n = 1; }
}
final class Service {
    private Worker worker;
    //@ resource inv() = Perm(worker, 1) ** (worker != null ==> Join(worker, 1));
    //@ ensures true;
    synchronized void start() {
        if (worker == null) {
            worker = new Worker();
            worker.start();
        }
    }
    //@ ensures \result == 1;
    int stop() throws InterruptedException {
        Worker w;
        synchronized (this) { w = worker; worker = null; }
        if (w == null) return 1;
        w.join();
        return w.n;
    }
}
