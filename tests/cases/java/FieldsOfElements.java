// Permissions on a field of every element are built in a loop and used in another.
final class Cell {
    int v;
    //@ ensures Perm(v, 1) ** v == 0;
    Cell() {}
    //@ context Perm(a[*], 1\2);
    //@ context (\forall* int i; 0 <= i && i < a.length; Perm(a[i].v, 1));
    //@ ensures (\forall int i; 0 <= i && i < a.length; a[i].v == 1);
    static void ones(Cell[] a) {
        //@ loop_invariant 0 <= k && k <= a.length;
        //@ loop_invariant (\forall int i; 0 <= i && i < k; a[i].v == 1);
        for (int k = 0; k < a.length; k++) a[k].v = 1;
    }
    //@ requires n >= 0;
    static void build(int n) {
        Cell[] a = new Cell[n];
        //@ loop_invariant 0 <= k && k <= n;
        //@ loop_invariant (\forall* int i; 0 <= i && i < k; Perm(a[i].v, 1));
        for (int k = 0; k < n; k++) a[k] = new Cell();
        ones(a);
    }
}
