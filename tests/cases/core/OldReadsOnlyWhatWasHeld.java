// `\old` reads the entry state with the permissions of the entry state.
final class Cell {
    int x;
    Cell next;
    //@ requires Perm(next, 1);
    //@ ensures Perm(next, 1) ** Perm(next.x, 1) ** \old(next.x) == 0; // error: permission|null
    void unheld() { next = new Cell(); }
    //@ ensures Perm(\result.x, 1) ** \old(\result.x) == 0;
    static Cell made() { return new Cell(); } // error: permission|type
    //@ context Perm(a[*], 1) ** a.length > 1;
    //@ ensures a[0] == \old(a[0]);
    static void element(int[] a, int i) { if (i >= 0 && i < a.length) a[i] = 1; } // error: postcondition
    //@ context Perm(x, 1);
    //@ ensures x == \old(x) + 1 || x < \old(x);
    void inc() { x++; }
    //@ context Perm(x, 1);
    //@ ensures x == \old(x);
    void twice() { inc(); inc(); } // error: postcondition
    //@ context Perm(x, 1);
    //@ requires x == 0;
    //@ ensures true -* \old(x) == 1;
    void wand() { x = 1; } // error: postcondition
    //@ requires Perm(x, 1);
    //@ signals (RuntimeException e) true;
    //@ ensures Perm(x, 1);
    void risky() {}
    //@ requires Perm(x, 1);
    void lost() { try { risky(); } catch (RuntimeException e) { x = 1; } } // error: permission
}
