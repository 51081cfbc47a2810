// `this` goes out as a ghost argument, and its unset ghost field is read.
final class Main { //@ ghost final int x;
    /*@ given Main o; yields int r; requires o != null; ensures r == o.x; @*/ static void rd() {
        /*@ set r = o.x; @*/
    }

    /*@ ensures false; @*/ Main() { //@ ghost int g = 0;
        rd() /*@ given { o = this } @*/ /*@ yields { g = r } @*/;
        //@ set x = g + 1; // error: escape
    }

    /*@ requires true; @*/ public static void main(String[] z) {
        new Main();
        assert false;
    }
}
