// One of many paths gives a permission away before it is used; past MAX_STATES in verify/join.
final class Cells {
    int f0, f1, f2, f3, f4, f5, f6, f7;

    /*@ requires Perm(f0, 1); @*/ void drop0() {}
    /*@ requires Perm(f1, 1); @*/ void drop1() {}
    /*@ requires Perm(f2, 1); @*/ void drop2() {}
    /*@ requires Perm(f3, 1); @*/ void drop3() {}
    /*@ requires Perm(f4, 1); @*/ void drop4() {}
    /*@ requires Perm(f5, 1); @*/ void drop5() {}
    /*@ requires Perm(f6, 1); @*/ void drop6() {}
    /*@ requires Perm(f7, 1); @*/ void drop7() {}

    /*@ requires Perm(f0, 1) ** Perm(f1, 1) ** Perm(f2, 1) ** Perm(f3, 1) ** Perm(f4, 1) ** Perm(f5, 1) **
        Perm(f6, 1) ** Perm(f7, 1); @*/
    void run(int k) {
        if (k == 0) drop0(); else if (k == 1) drop1(); else if (k == 2) drop2(); else
        if (k == 3) drop3(); else if (k == 4) drop4(); else if (k == 5) drop5(); else
        if (k == 6) drop6(); else if (k == 7) drop7();
        f7 = 1; // error: permission
    }
}
