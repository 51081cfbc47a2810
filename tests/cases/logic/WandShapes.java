// Wands nest, carry values and array ranges, and are chained.
final class Cell {
    int x, y, z;
    //@ requires Perm(z, 1);
    //@ ensures Perm(x, 1) -* (Perm(y, 1) -* Perm(x, 1) ** Perm(y, 1) ** Perm(z, 1));
    void curried() {
        //@ package Perm(x, 1) -* (Perm(y, 1) -* Perm(x, 1) ** Perm(y, 1) ** Perm(z, 1)) { package Perm(y, 1) -* Perm(x, 1) ** Perm(y, 1) ** Perm(z, 1) { } }
    }
    //@ requires (Perm(x, 1) -* Perm(y, 1)) ** (Perm(y, 1) -* Perm(z, 1));
    //@ ensures Perm(x, 1) -* Perm(z, 1);
    void chained() {
        //@ package Perm(x, 1) -* Perm(z, 1) { apply Perm(x, 1) -* Perm(y, 1); apply Perm(y, 1) -* Perm(z, 1); }
    }
    //@ context Perm(a[*], 1) ** 0 <= k ** k < a.length;
    static void element(int[] a, int k) {
        //@ package Perm(a[k], 1) -* Perm(a[*], 1) { }
        a[k] = 1;
        //@ apply Perm(a[k], 1) -* Perm(a[*], 1);
    }
    //@ requires PointsTo(x, 1, 3);
    //@ ensures PointsTo(x, 1, 3);
    void value() {
        //@ package true -* PointsTo(x, 1, 3) { }
        //@ apply true -* PointsTo(x, 1, 3);
    }
    //@ requires Perm(x, 1) ** Perm(y, 1);
    //@ ensures b ? Perm(x, 1) : Perm(y, 1);
    //@ ensures (b ? Perm(x, 1) : Perm(y, 1)) -* Perm(x, 1) ** Perm(y, 1);
    void conditional(boolean b) {
        //@ package (b ? Perm(x, 1) : Perm(y, 1)) -* Perm(x, 1) ** Perm(y, 1) { }
    }
    //@ requires c != null ** (Perm(c.x, 1) -* Perm(y, 1)) ** Perm(d.x, 1) ** c == d;
    //@ ensures Perm(y, 1);
    void aliased(Cell c, Cell d) {
        //@ apply Perm(d.x, 1) -* Perm(y, 1);
    }
}
