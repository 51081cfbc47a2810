// The override gets a predicate from nothing, so dropping it is no descent.
abstract class A {
    /*@ requires o != null; ensures false;
    ghost void bad(A o); @*/ }

final class B extends A {
    //@ resource R() = true;
    //@ resource Q() = R();
    /*@ requires o != null ** Q(); ensures false;
    ghost void bad(A o) { o.bad(o); } @*/ } // error: override

final class Main {
    //@ requires true;
    public static void main(String[] a) {
        A x = new B();
        //@ ghost x.bad(x);
        assert false;
    }
}
