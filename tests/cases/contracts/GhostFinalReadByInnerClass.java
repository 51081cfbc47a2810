// An inner object's constructor reads the outer object's unset ghost field.
final class Main { //@ ghost final int x;
    final class In { //@ ghost final int y;
        /*@ ensures y == x; @*/ In() {
            /*@ set y = x; @*/
        }
    }

    /*@ ensures false; @*/ Main() {
        In i = new In();
        //@ set x = i.y + 1; // error: escape
    }

    /*@ requires true; @*/ public static void main(String[] z) {
        new Main();
        assert false;
    }
}
