// A new object differs from what existed before, not from what is read or returned later.
final class Cell {
    Cell next;
    final Cell fixed;
    static Cell last;
    //@ resource holds() = Perm(next, 1);
    //@ ensures Perm(next, 1) ** fixed == f;
    Cell(Cell f) { fixed = f; }
    //@ requires true;
    static /*@ pure @*/ Cell some(Cell c) { Cell d = c; return d; }
    //@ context holds();
    void put(Cell c) { next = c; }
    //@ requires holds();
    /*@ pure @*/ Cell get() { Cell d = next; return d; }
    //@ ensures \result != null;
    static Cell wrap(Cell c) { return new Cell(c); }

    //@ requires true;
    static void returned() { Cell c = new Cell(null); assert some(c) != c; } // error: assertion
    //@ requires holds();
    void stored() { Cell c = new Cell(null); put(c); assert next != c; } // error: assertion
    //@ requires holds();
    void got() { Cell c = new Cell(null); put(c); assert get() != c; } // error: assertion
    //@ requires true;
    static void wrapped() { Cell c = new Cell(null); assert wrap(c).fixed != c; } // error: assertion
    //@ requires Perm(a[*], 1) ** a.length > 0;
    static void looped(Cell[] a) { Cell c = new Cell(null); for (int i = 0; i < a.length; i++) a[i] = c; assert a[0] != c; } // error: assertion
    //@ requires true;
    static void branch(boolean b, Cell o) { Cell c = b ? new Cell(null) : o; assert c != o; } // error: assertion
    //@ requires true;
    static void quantified() { Cell c = new Cell(null); /*@ assert (\forall Cell d; true; d != c); @*/ } // error: assertion
}
