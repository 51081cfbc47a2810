// The shares fall short of the whole if one flag is false; past MAX_CASES in verify/heap and smt/cases.
final class Cell {
    int value;

    /*@ requires (b0 ==> Perm(value, 1\2))
        ** (b1 ==> Perm(value, 1\4))
        ** (b2 ==> Perm(value, 1\8))
        ** (b3 ==> Perm(value, 1\16))
        ** (b4 ==> Perm(value, 1\32))
        ** (b5 ==> Perm(value, 1\64))
        ** (b6 ==> Perm(value, 1\128))
        ** Perm(value, 1\128); @*/
    void write(boolean b0, boolean b1, boolean b2, boolean b3, boolean b4, boolean b5, boolean b6) {
        if (b0 && b1 && b2 && b3 && b4 && b5) value = 1; // error: permission
    }
}
