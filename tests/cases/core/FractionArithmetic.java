// Shares are split, added and found by matching.
final class Cell {
    int x;
    //@ group part(frac p) = Perm(x, p);

    //@ given frac p;
    //@ requires Perm(x, p);
    //@ ensures Perm(x, split(p)) ** Perm(x, p\4) ** Perm(x, p\4);
    void quarters() {}

    //@ given frac p;
    //@ given frac q;
    //@ requires Perm(x, p) ** Perm(x, q);
    //@ ensures Perm(x, p + q);
    void add() {}

    //@ requires Perm(x, write);
    //@ ensures Perm(x, 1/2) ** Perm(x, 1\3) ** Perm(x, 1\6);
    void literals() {}

    //@ given frac p;
    //@ requires Perm(x, p);
    void keep() {}

    //@ requires Perm(x, 1);
    //@ ensures Perm(x, 1\4);
    void halfEachTime() { keep(); keep(); }

    //@ context Perm(x, 1);
    void all() { quarters(); add(); x = 1; }

    //@ context Perm(a.x, read) ** Perm(b.x, read);
    //@ ensures \result == (a.x == b.x);
    static boolean same(Cell a, Cell b) { return a.x == b.x; }

    //@ context Perm(x, 1);
    //@ ensures \result;
    boolean self() { boolean r = same(this, this); x = 0; return r; }

    //@ given frac p;
    //@ context part(p);
    //@ requires n >= 0;
    int deep(int n) { return n == 0 ? x : deep(n - 1); }

    //@ context part(1);
    //@ ensures x == 4;
    void viaGroup() { x = 4; deep(3); }

    //@ yields frac q;
    //@ requires Perm(x, 1);
    //@ ensures Perm(x, q) ** (Perm(x, q) -* Perm(x, 1));
    void lend() {
        //@ set q = 1\2;
        //@ package Perm(x, q) -* Perm(x, 1) { }
    }

    //@ context Perm(x, 1);
    void borrow() {
        //@ ghost frac mine = 1;
        lend() /*@ yields { mine = q } @*/;
        int seen = x;
        //@ apply Perm(x, mine) -* Perm(x, 1);
        x = seen;
    }
}
