// An inferred task that throws still returns its permissions, and the code after its join is reachable.
final class Box {
    int n;
    //@ ensures true;
    static void keeps() throws InterruptedException {
        Box b = new Box();
        Thread t = new Thread(() -> { b.n = 1; throw new IllegalStateException(); });
        t.start();
        t.join();
        b.n = 2;
    }
    //@ ensures true;
    static void reachable() throws InterruptedException {
        Thread t = new Thread(() -> { throw new IllegalStateException(); });
        t.start();
        t.join();
        //@ assert false; // error: assertion
    }
}
