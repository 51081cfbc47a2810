// A chain of `<=` is taken to be strict; past MAX_ATOMS and MAX_SPLITS in smt/elimination and MAX_BRANCHING in smt/collections.
final class Chain {
    /*@ requires x0 <= x1 && x1 <= x2 && x2 <= x3 && x3 <= x4 && x4 <= x5 && x5 <= x6 && x6 <= x7 &&
        x7 <= x8 && x8 <= x9 && x9 <= x10 && x10 <= x11 && x11 <= x12 && x12 <= x13 && x13 <= x14; @*/
    static void strict(int x0, int x1, int x2, int x3, int x4, int x5, int x6, int x7, int x8, int x9,
            int x10, int x11, int x12, int x13, int x14) {
        assert x0 < x14; // error: assertion
    }

    //@ requires true;
    static void merged(int k) {
        int[] table = { -1 };
        if (k == 0) table = new int[] { 0 }; if (k == 1) table = new int[] { 1 };
        if (k == 2) table = new int[] { 2 }; if (k == 3) table = new int[] { 3 };
        if (k == 4) table = new int[] { 4 }; if (k == 5) table = new int[] { 5 };
        if (k == 6) table = new int[] { 6 }; if (k == 7) table = new int[] { 7 };
        if (k == 8) table = new int[] { 8 }; if (k == 9) table = new int[] { 9 };
        if (k == 10) table = new int[] { 10 }; if (k == 11) table = new int[] { 11 };
        if (k == 12) table = new int[] { 12 }; if (k == 13) table = new int[] { 13 };
        assert table[0] >= 0; // error: assertion
    }
}
