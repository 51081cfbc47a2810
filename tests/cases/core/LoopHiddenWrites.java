// A loop forgets what it changes, by whatever means it changes it.
final class Loops {
    int x;
    //@ ghost int g;

    //@ yields int r;
    //@ ensures r == 1;
    static void one() { /*@ set r = 1; @*/ }

    //@ requires n > 0;
    static void byYields(int n) {
        //@ ghost int mine = 0;
        for (int i = 0; i < n; i++) { one() /*@ yields { mine = r } @*/; }
        //@ assert mine == 0; // error: assertion
    }

    //@ requires Perm(x, 1) ** x == 0;
    void late(int n) {
        int a = 0, b = 0;
        for (int i = 0; i < n; i++) { if (b == 1) x = 1; b = a; a = 1; }
        //@ assert x == 0; // error: assertion
    }

    //@ requires Perm(a[*], 1) ** a.length == 3 ** a[0] == 0 ** a[1] == 0 ** a[2] == 0;
    static void indirect(int[] a, int n) {
        //@ loop_invariant 0 <= a[0] && a[0] <= 2;
        for (int i = 0; i < n; i++) { a[a[0]] = 1; }
        //@ assert a[1] == 0; // error: assertion
    }

    //@ requires Perm(x, 1) ** x == 0;
    void byFinally(int n) {
        for (int i = 0; i < n; i++) { try { continue; } finally { x = 1; } }
        //@ assert x == 0; // error: assertion
    }

    //@ requires Perm(x, 1) ** x == 0;
    void labelled(int n) {
        outer:
        for (int i = 0; i < n; i++) { while (true) { x = 1; continue outer; } }
        //@ assert x == 0; // error: assertion
    }

    //@ requires true;
    static void wraps(int n) {
        for (int i = 0; i <= n; i++) {
            //@ assert i >= 0; // error: assertion
        }
    }

    //@ requires true;
    static void fresh(int n) {
        Object last = null, before = null;
        for (int i = 0; i < n; i++) { before = last; last = new Object(); }
        //@ assert before == null; // error: assertion
    }

    //@ requires Perm(x, 1);
    void leaks(int n) {
        for (int i = 0; i < n; i++) { keep(); }
        x = 1; // error: permission|loop-invariant
    }

    //@ requires Perm(x, read);
    void keep() {}
}
