// The call sets off an initialiser that never ends.
// assumes: `Spin.t()` ends
class Spin {
    static int x;

    static {
        while (x == 0) {}
    }

    static void t() {}
}

class Main {
    /*@ decreases 0; @*/
    static void f() {
        Spin.t();
    }
}
