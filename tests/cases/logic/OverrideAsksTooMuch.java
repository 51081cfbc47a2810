// An override may not throw more, take a larger share, keep a `read` share or ask for a condition.
class Base {
    int x;
    //@ context Perm(x, read);
    void look() {}
    //@ given frac p;
    //@ context Perm(x, p);
    void share() {}
    //@ requires true;
    void quiet() {}
    void plain(Object o) {}
    void hidden(int n) {}
    //@ yields int r;
    //@ ensures r == 1;
    void one() { /*@ set r = 1; @*/ }
}
class Sub extends Base {
    //@ resource positive(int n) = n > 0;
    //@ requires Perm(x, read);
    //@ ensures Perm(x, read);
    @Override void look() {} // error: override
    //@ context Perm(x, 1\1000);
    @Override void share() {} // error: override
    //@ signals (IllegalStateException e) true;
    @Override void quiet() { throw new IllegalStateException(); } // error: override
    @Override void plain(/*@ non_null @*/ Object o) { o.hashCode(); } // error: override
    //@ requires positive(n);
    @Override void hidden(int n) { assert n > 0; }
    @Override void one() { } // error: postcondition
}
class Client {
    //@ requires true;
    static void call() { Base b = new Sub(); b.hidden(0); } // error: precondition
    //@ requires b != null;
    static void unknown(Base b) { b.hidden(0); } // error: precondition
}
