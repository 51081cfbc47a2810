// The first `switch` on an enum initialises every enum that the class switches on.
enum E {
    A
}

enum F {
    B;
    static final int N = Main.take();
}

class Main {
    /*@ static lock_invariant Perm(v, 1); @*/
    static int v;

    /*@ requires true; @*/ static synchronized int take() {
        v = 1;
        return 1;
    }

    /*@ requires true; @*/ static void other(F f) {
        if (f != null)
            switch (f) {
                case B:
                    break;
                default:
            }
    }

    /*@ requires true; @*/ public static synchronized void main(String[] z) {
        E e = E.A;
        v = 0;
        switch (e) {
            case A:
                break;
            default:
        }
        assert v == 0; // error: assertion
    }
}
