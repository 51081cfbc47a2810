// `refute` fails where its claim is provable, and `assert` uses nothing up.
final class Cell {
    int x;
    //@ requires n > 0;
    void provable(int n) { /*@ refute n >= 1; @*/ } // error: assertion
    //@ requires true;
    void onOnePath(int n) { int m = n > 0 ? 1 : 2; /*@ refute m == 1; @*/ }
    //@ requires true;
    void inLoop(int n) { for (int i = 0; i < n; i++) { /*@ refute i == 0; @*/ } }
    //@ context Perm(x, 1);
    void keeps() { /*@ assert Perm(x, 1); @*/ x = 1; }
    //@ requires Perm(x, 1);
    void assertsRead() { /*@ assert Perm(x, read); @*/ x = 1; }
    //@ requires true;
    void changed(int n) { int k = 0; assert (k = 1) > 0; /*@ assert k == 1; @*/ } // error: assertion
}
