// A body called through `super` cannot hand its part of a predicate to a virtual call as the whole.
class Base {
    int x;
    //@ resource ok() = Perm(x, 1);
    //@ context ok();
    void step() { x = 1; }
    //@ context ok();
    void twice() { step(); step(); } // error: override|precondition
}
class Sub extends Base {
    int y;
    //@ resource ok() = Perm(y, 1);
    @Override void step() { y = 1; }
    @Override void twice() { super.twice(); }
}
