// A Thread subclass that overrides run does not establish its target's postJoin.
final class Job implements Runnable {
    int n;
    //@ resource preFork() = Perm(n, 1);
    //@ group postJoin(frac p) = Perm(n, p) ** n == 42;
    //@ ensures preFork();
    Job() {}
    @Override public void run() { n = 42; }
    //@ ensures \result == 42;
    static int use() throws InterruptedException {
        Job job = new Job();
        Thread t = new Thread(job) { @Override public void run() {} };
        t.start();
        t.join();
        return job.n; // error-somewhere: postcondition|permission|override
    }
}
