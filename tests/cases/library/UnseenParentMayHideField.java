// A parent with no class file may hide a field of the outer class.
// assumes: `lib.Z` has no unseen field
import lib.Z;

class T {
    static final int K = 1;

    static class S extends Z {
        // @ requires true;
        static int f() {
            return 10 / K;
        }
    }

    // @ requires true;
    public static void go() {
        S.f();
    }
}
