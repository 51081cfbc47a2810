// `new EnumMap` initialises the enum, which re-enters `Main`'s monitor.
import java.util.*;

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
        new EnumMap<E, String>(E.class);
        assert v == 0; // error: assertion
    }
}
