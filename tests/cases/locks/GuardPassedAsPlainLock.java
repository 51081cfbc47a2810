// A callee waits on a lock that it knows only as an Object or a Lock.
final class Box {
    int n;
    //@ guards Perm(n, 1) ** n >= 0;
    final Object lock = new Object();
    //@ requires o != null;
    static void pause(Object o) throws InterruptedException { synchronized (o) { o.wait(); } }
    //@ ensures true;
    void stale() throws InterruptedException {
        synchronized (lock) {
            n = 1;
            pause(lock);
            //@ assert n == 1; // error: assertion
        }
    }
}
