// `getEnumConstants` initialises the enum.
enum E {
    A;
    static final int N = Main.take();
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
        E.class.getEnumConstants();
        assert v == 0; // error: assertion
    }
}
