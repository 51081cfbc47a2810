// An unset ghost field is read through a parameter of another class.
final class N /*@<Main owner>@*/ { //@ ghost final int y;
    /*@ requires owner != null; ensures y == owner.x; @*/ N() {
        /*@ set y = owner.x; @*/
    }
}

final class Main { //@ ghost final int x;
    /*@ ensures false; @*/ Main() {
        N /*@<this>@*/ i = new N /*@<this>@*/();
        //@ set x = i.y + 1; // error: escape
    }

    /*@ requires true; @*/ public static void main(String[] z) {
        new Main();
        assert false;
    }
}
