// Each spelling of a formula means what the others do.
class Cell {
    int x;
    Cell next;
    static int total;
    //@ resource has(int v) = PointsTo(x, 1, v);
    //@ axiom same(int v) = has@Cell(v) *-* PointsTo(x, 1, v);

    //@ requires c?.has(1);
    //@ ensures c->has(1) ** (c != null ==> (\Unfolding c.has(1) \in c.x) == 1);
    static void arrows(Cell c) {}

    //@ requires Perm(Cell.total, 1) && total == 0;
    //@ ensures Perm(total, 1) ** (total == 1 <==> b);
    static void statics(boolean b) { if (b) total++; }

    //@ requires b ? Perm(x, 1) : Perm(next, 1);
    //@ ensures !b ? PointsTo(next, 1, null) : PointsTo(x, 1, 0);
    void conditional(boolean b) { if (b) x = 0; else next = null; }

    //@ requires (\exists Cell n; PointsTo(next, 1, n) ** PointsTo(n.x, 1, _));
    //@ ensures (\exists Cell n; PointsTo(next, 1, n) ** (\exists int v; PointsTo(n.x, 1, v) ** v > 0));
    void witness() { next.x = 2; }

    //@ ensures \typeof(\result) == \type(Cell) ** \result != this;
    /*@ non_null @*/ Cell make() { return new Cell(); }

    //@ context_everywhere Perm(x, 1) ** x >= 0;
    void everywhere(int n) { do { x = x / 2; } while (n-- > 0); }

    //@ requires n > 0;
    //@ ensures \result == n;
    static int entry(int n) { int r = n; n = 0; /*@ refute r == 1; @*/ return r; }

    //@ requires Perm(x, 1) | Perm(next, 1);
    //@ ensures Perm(next, 1) | Perm(x, 1\2);
    void commutes() {}

    //@ requires Perm(x, 1) & Perm(next, 1);
    //@ ensures Perm(next, 1) & Perm(x, 1);
    void commutesToo() {}

    //@ requires Perm(x, 1);
    //@ ensures Perm(x, 1) ** x == 1;
    //@ signals (IllegalStateException e) Perm(x, 1) ** x == \old(x);
    void mayThrow(boolean b) { if (b) throw new IllegalStateException(); x = 1; }

    //@ requires PointsTo(x, 1, 1);
    //@ ensures PointsTo(x, 1, 1);
    void catches(boolean b) { try { mayThrow(b); } catch (IllegalStateException e) { } }

    //@ requires true;
    static void sequences() {
        //@ ghost seq<int> s = [1, 2, 3];
        //@ assert s[..1] + s[1..] == s && s.tail.head == 2 && !(4 \in s) && s[..0] == seq<int>{} && s != s.tail;
        //@ ghost seq<seq<int>> t = [s, s.tail];
        //@ assert t[1][0] == 2 && |t.head| == 3 && -7 / 2 == -3 && -7 % 2 == -1;
    }
}
