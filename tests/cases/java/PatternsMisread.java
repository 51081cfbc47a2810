// Patterns skip null, and records may rewrite their components.
record Pos(int x) { Pos { if (x < 0) x = 0; } }
record Pair(Object a, Object b) {}
record Odd(int x) { public int x() { return x + 1; } }
final class Match {
    //@ requires true;
    static void compact() { assert new Pos(-1).x() == -1; } // error: assertion
    //@ requires p != null;
    static int total(Pair p) { if (p instanceof Pair(Object a, Object b)) return a.hashCode(); return 0; } // error: null
    //@ requires true;
    static int nul(Object o) { return switch (o) { case String s -> 1; default -> 0; }; } // error: null
    //@ requires true;
    static void accessor() { if (new Odd(1) instanceof Odd(int x)) assert x == 1; } // error: assertion
    //@ ensures \result == 1;
    static int fall() { int r = 0; switch (3) { default: r++; case 1: r++; break; case 2: r = 1; } return r; } // error: postcondition
    sealed interface S permits A, B {} record A() implements S {} record B() implements S {} record W(S s) {}
    //@ requires w != null;
    static int remainder(W w) { return switch (w) { case W(A a) -> 1; case W(B b) -> 2; }; } // error: exception|null
}
