// The lemma is proved from the promise that it should make good.
abstract class A { //@ ensures false; ghost abstract void l();
}

final class B extends A { //@ ghost void l(){ super.l(); } // error: type
    /*@ requires true; @*/ public static void main(String[] a) {
        B b = new B();
        //@ ghost b.l();
        assert false;
    }
}
