// A lemma takes any integer, and its Java implementation only a `byte`.
interface I {
    /*@ ensures x <= 127; ghost void small(byte x); @*/ }

final class K implements I {
    public /*@ pure @*/ void small(byte x) {} // error: override
}

final class Main {
    //@ requires i != null;
    static void go(I i, int n) {
        //@ ghost i.small(n);
        assert n <= 127;
    }

    //@ requires true;
    public static void main(String[] a) {
        go(new K(), 300);
    }
}
