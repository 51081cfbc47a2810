// A switch on a library's enum initialises those that the class switches on elsewhere.
import java.util.concurrent.*;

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

    //@ requires e != null;
    static int f(E e) {
        switch (e) {
            case A:
                return 1;
            default:
                return 2;
        }
    }

    //@ requires true;
    public static synchronized void main(String[] args) {
        TimeUnit u = TimeUnit.SECONDS;
        parts = 0;
        switch (u) { // error: monitor-invariant
            case SECONDS:
                break;
            default:
                break;
        }
        parts = 1;
    }
}
