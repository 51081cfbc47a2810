// A final field is distinct from others only if nothing but its own `new` is ever stored in it.
final class Pair {
    final Object a, b;
    //@ requires true;
    Pair() { a = b = new Object(); }
    //@ requires true;
    void distinct() { assert a != b; } // error: assertion
}
final class ViaLocal {
    final Object a, b;
    //@ requires true;
    ViaLocal() { Object o = new Object(); a = o; b = o; }
    //@ requires true;
    void distinct() { assert a != b; } // error: assertion
}
final class Copy {
    final Object a;
    //@ requires true;
    Copy() { a = new Object(); }
    //@ requires other != null;
    Copy(Copy other) { a = other.a; }
    //@ requires other != null && other != this;
    void distinct(Copy other) { assert a != other.a; } // error: assertion
}
final class Sometimes {
    final Object a;
    //@ requires true;
    Sometimes(boolean b) { a = b ? new Object() : null; }
    //@ requires true;
    void exists() { assert a != null; } // error: assertion
}
final class Lengths {
    final int[] a;
    //@ requires true;
    Lengths() { a = new int[3]; }
    //@ requires true;
    Lengths(int k) { a = new int[1]; }
    //@ requires true;
    void three() { assert a.length == 3; } // error: assertion
}
