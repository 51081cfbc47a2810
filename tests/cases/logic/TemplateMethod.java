// An abstract class calls its own abstract methods through an abstract predicate and function.
abstract class Source {
    //@ resource ready();
    //@ requires ready();
    //@ ensures \result >= 0;
    abstract /*@ pure @*/ int remaining();

    //@ context ready();
    //@ requires remaining() > 0;
    //@ ensures remaining() == \old(remaining()) - 1;
    abstract void skip();

    //@ context ready();
    //@ ensures remaining() == 0 ** \result == \old(remaining());
    int drain() {
        int n = 0;
        //@ loop_invariant n >= 0 && n + remaining() == \old(remaining());
        //@ decreases remaining();
        while (remaining() > 0) { skip(); n++; }
        return n;
    }
}
final class Countdown extends Source {
    int left;
    //@ resource ready() = Perm(left, 1) ** left >= 0;
    //@ requires n >= 0;
    //@ ensures ready() ** left == n;
    Countdown(int n) { left = n; }
    @Override int remaining() { return left; }
    @Override void skip() { left--; }

    //@ ensures \result == 3;
    static int use() { Source s = new Countdown(3); return s.drain(); }
}
final class Both extends Source {
    final Countdown inner = new Countdown(2);
    //@ resource ready() = inner.ready();
    //@ ensures ready();
    Both() {}
    @Override int remaining() { return inner.remaining(); }
    @Override void skip() { inner.skip(); }
}
