// `this` comes back as a ghost result, and its unset ghost field is read.
final class Main { //@ ghost final int x;
    /*@ yields Main me; ensures me == this; @*/ void who() {
        /*@ set me = this; @*/
    }

    /*@ ensures false; @*/ Main() { //@ ghost Main g = null;
        who() /*@ yields { g = me } @*/;
        //@ set x = g.x + 1; // error: escape
    }

    /*@ requires true; @*/ public static void main(String[] z) {
        new Main();
        assert false;
    }
}
