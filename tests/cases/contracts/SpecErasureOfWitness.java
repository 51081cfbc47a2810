// A generic witness that a field gives is as good as the field.
class Cell<T> {
    T v;
}

class Main {
    Cell<String>
            c; /*@ requires (\exists Cell<String> k; PointsTo(c,1,k) ** Perm(k.v,1) ** k.v != null); ensures \result != null; @*/

    String m() {
        return c.v;
    }

    /*@ requires Perm(c,1) ** Perm(c.v,1) ** c.v != null; ensures (\exists Cell<String> k; PointsTo(c,1,k) ** Perm(k.v,1) ** k.v != null); @*/ void
            n() {}
}
