// Every operator that can overflow is checked under `code_safe_math`.
/*@ code_safe_math @*/ final class Safe {
    //@ requires true;
    static int negate(int a) { return -a; } // error: arithmetic
    //@ requires b != 0;
    static int divide(int a, int b) { return a / b; } // error: arithmetic
    //@ requires true;
    static long widen(int a) { return a * a; } // error: arithmetic
    //@ requires true;
    static long fine(int a) { return (long) a * a; }
    //@ requires true;
    static int step(int a) { a--; return a; } // error: arithmetic
    //@ ensures \result == b + 1;
    static byte small(byte b) { b++; return b; } // error: arithmetic|postcondition
    //@ ensures \result == a;
    static int narrow(long a) { return (int) a; } // error: arithmetic|postcondition
    //@ ensures \result >= 0;
    static int abs(int a) { return Math.abs(a); } // error: arithmetic|postcondition
    //@ requires a > 0;
    //@ ensures \result > 0;
    static int shift(int a) { return a << 1; } // error: arithmetic|postcondition
}
final class Modes {
    static /*@ pure @*/ int next(int a) { return a + 1; }
    static /*@ pure code_bigint_math @*/ int big(int a) { return a + 1; }
    //@ ensures \result > a;
    static /*@ code_bigint_math @*/ int wraps(int a) { return next(a); } // error: postcondition
    //@ ensures \result > a;
    static int trusts(int a) { return big(a); }
    //@ requires a == b;
    //@ ensures 1 / a == 1 / b;
    static void zeros(double a, double b) {} // error: postcondition
    //@ ensures \result == a;
    static double nan(double a) { return a; } // error: postcondition
    //@ ensures \result == (a << 33) && \result == a * 8589934592L;
    static int shifts(int a) { return a << 33; } // error: postcondition
}
