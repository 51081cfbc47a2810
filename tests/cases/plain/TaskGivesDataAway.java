// A task or helper hands its data to a further thread and ends, or throws, without joining it.
final class Box {
    int n;
    static void nested() throws InterruptedException {
        Box b = new Box();
        Thread t = new Thread(() -> new Thread(() -> b.n++).start());
        t.start();
        t.join();
        b.n = 2; // error: permission
    }
    static void interrupted() throws InterruptedException {
        Box b = new Box();
        Thread t = new Thread(() -> {
            Thread u = new Thread(() -> b.n++);
            u.start();
            try { u.join(); } catch (InterruptedException e) { throw new IllegalStateException(); }
        });
        t.start();
        t.join();
        b.n = 2; // error: permission
    }
    static void fork(Box b, int[] a) throws InterruptedException {
        Thread u = new Thread(() -> b.n++);
        u.start();
        int k = a[0];
        u.join();
    }
    static void implicit(int[] a) throws InterruptedException {
        Box b = new Box();
        try { fork(b, a); } catch (RuntimeException e) { }
        b.n = 2; // error: permission
    }
}
