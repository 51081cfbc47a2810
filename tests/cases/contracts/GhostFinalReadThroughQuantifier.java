// A quantifier reads the ghost final field from which that field is then set.
final class Main { //@ ghost final int x;
    /*@ ensures false; @*/ Main() { //@ ghost boolean b = (\exists Main m; m == this; m.x == 0);
        //@ set x = b ? 1 : 0; // error: escape
    }

    /*@ requires true; @*/ public static void main(String[] z) {
        new Main();
        assert false;
    }
}
