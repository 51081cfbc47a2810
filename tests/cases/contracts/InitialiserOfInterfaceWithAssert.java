// An `assert` in an interface initialises the enums that it switches on.
enum E {
    A;
    static final int N = Main.take();
}

interface I {
    /*@ requires true; @*/
    static /*@ pure @*/ int f(int i) {
        assert i == i;
        return 1;
    }

    static int g(E e) {
        switch (e) {
            case A:
                return 1;
            default:
                return 2;
        }
    }
}

class Main {
    /*@ static lock_invariant Perm(v, 1); @*/
    static int v;

    /*@ requires true; @*/ static synchronized int take() {
        v = 1;
        return 1;
    }

    /*@ requires true; @*/ public static synchronized void main(String[] z) {
        v = 0;
        I.f(1);
        assert v == 0; // error: assertion
    }
}
