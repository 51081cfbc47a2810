// One Runnable's preFork cannot serve two running threads.
final class Job implements Runnable {
    int n;
    //@ resource preFork() = Perm(n, 1);
    //@ group postJoin(frac p) = Perm(n, p);
    //@ ensures preFork();
    Job() {}
    @Override public void run() { n = 42; }
    //@ ensures true;
    static void both() {
        Job job = new Job();
        new Thread(job).start();
        new Thread(job).start(); // error: precondition
    }
    //@ ensures true;
    static void wrapped() {
        Job job = new Job();
        new Thread(new Thread(job)).start();
        job.n = 1; // error: permission
    }
    //@ ensures true;
    static void joinsTwice() throws InterruptedException {
        Job job = new Job();
        Thread t = new Thread(job);
        t.start();
        t.join();
        new Thread(job).start();
        t.join();
        job.n = 1; // error: permission
    }
}
