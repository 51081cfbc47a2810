// The enum is initialised before the selector of the switch has restored the invariant.
class A {
    /*@ static lock_invariant Perm(x,1) ** x>=0; @*/
    static int x;

    /*@ requires true; @*/ static synchronized void bump() {
        assert x >= 0;
        x = 7;
    }

    /*@ requires true; @*/ static synchronized void t() {
        x = -1;
        switch ((x = 1) > 0 ? E.P : E.Q) { // error: monitor-invariant
            case P:
                break;
            default:
        }
    }
}

enum E {
    P,
    Q;

    static {
        A.bump();
    }
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        A.t();
    }
}
