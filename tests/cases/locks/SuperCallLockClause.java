// A super call re-enters the monitor while the subclass's part of the invariant is broken.
class Base {
    int a;
    //@ resource inv() = Perm(a, 1);
    //@ ensures true;
    synchronized void pause() throws InterruptedException { wait(); }
}
final class Derived extends Base {
    int b;
    //@ resource inv() = Perm(b, 1) ** b >= 0;
    @Override synchronized void pause() throws InterruptedException {
        b = -1;
        try {
            super.pause(); // error: monitor-invariant
        } finally { b = 0; }
    }
}
