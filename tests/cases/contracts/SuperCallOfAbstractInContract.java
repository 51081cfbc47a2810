// The contract calls an abstract method through `super`.
abstract class A {
    /*@ ensures \result > 0 && \result < 0; pure @*/
    abstract int f();
}

final class B extends A { //@ ensures \result == super.f() || true; ensures false; // error: type
    int f() {
        return 0;
    }

    /*@ requires true; @*/ public static void main(String[] a) {
        int z = 1 / new B().f();
    }
}
