// A lambda that meets the contracts of both its interfaces.
interface A {
    /*@ ensures \result > 0; @*/
    int f();
}

interface B {
    /*@ ensures \result < 5; @*/
    int f();
}

interface D extends A, B {}

class Main {
    //@ requires true;
    public static void main(String[] args) {
        D d = () -> 3;
        B b = d;
        assert b.f() < 5;
    }
}
