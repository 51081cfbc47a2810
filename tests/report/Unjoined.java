final class Unjoined extends Thread {
    int sum;

    //@ resource preFork() = Perm(sum, 1);
    //@ group postJoin(frac p) = Perm(sum, p);

    //@ ensures preFork();
    Unjoined() {}

    @Override
    public void run() {
        sum = 42;
    }

    //@ requires true;
    static int compute() {
        Unjoined worker = new Unjoined();
        worker.start();
        return worker.sum;
    }
}
