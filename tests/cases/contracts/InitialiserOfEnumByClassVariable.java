// The enum is initialised where its class object is used, not where that is named.
import java.util.*;

enum E {
    A;
    static final int N = Main.step();
}

final class Main {
    //@ static lock_invariant Perm(parts, 1) ** parts > 0;
    static int parts = 1;

    //@ requires true;
    static synchronized int step() {
        return 10 / parts;
    }

    //@ requires c != null;
    static synchronized void f(Class<E> c) {
        parts = 0;
        try {
            EnumSet.noneOf(c); // error: monitor-invariant
        } finally {
            parts = 1;
        }
    }

    //@ requires true;
    public static void main(String[] args) {
        f(E.class);
    }
}
