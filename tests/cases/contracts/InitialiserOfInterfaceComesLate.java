// A superclass's initialiser runs code of `Sub` before `Sub`'s interface is initialised.
class Base {
    static {
        Sub.work();
    }
}

interface C {
    int N = Main.take();

    default void d() {}
}

class Sub extends Base implements C {
    /*@ requires true; @*/
    static void work() {
        synchronized (Main.class) {
            Main.v = 0;
            int k = C.N;
            assert Main.v == 0; // error: assertion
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

    /*@ requires true; @*/ public static void main(String[] z) {
        new Sub();
    }
}
