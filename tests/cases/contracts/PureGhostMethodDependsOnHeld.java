// A pure value must be the same inside and outside the lock.
final class C {
    /*@ ensures \result == held(this); // error: type
    ghost pure boolean h() { boolean b = held(this); return b; } @*/
    //@ requires held(this);
    //@ ensures h();
    void in() {}

    //@ requires !held(this);
    void go() {
        //@ assert !h();
        synchronized (this) {
            in();
            assert false;
        }
    }
}

final class Main {
    //@ requires true;
    public static void main(String[] args) {
        C c = new C();
        c.go();
    }
}
