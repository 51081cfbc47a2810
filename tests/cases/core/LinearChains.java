// Chains of inequalities, and preconditions whose parts each hold but not together.
class Chains {
    //@ requires a <= b && b < c;
    //@ ensures \result;
    static boolean follows(int a, int b, int c) { return a < c; }
    //@ requires a <= b && b <= c;
    //@ ensures \result;
    static boolean notStrict(int a, int b, int c) { return a < c; } // error: postcondition
    //@ requires a < b;
    //@ ensures \result;
    static boolean wraps(int a, int b) { return a + 1 < b + 1; } // error: postcondition
    //@ ensures \result >= a && \result >= b;
    static int larger(int a, int b) { return a < b ? b : a; }
    //@ ensures \result > a;
    static int notLarger(int a, int b) { return a < b ? b : a; } // error: postcondition
    //@ requires 2 * a <= 2 * b + 1;
    //@ ensures \result;
    static boolean whole(int a, int b) { return a <= b; }
    //@ requires a < b && b < c && c < a;
    static void circle(int a, int b, int c) { } // error: vacuous
    //@ requires 0 <= a && a <= 1 && a != 0 && a != 1;
    static void noValue(int a) { } // error: vacuous
    //@ requires array != null && array.length < 0;
    static void negativeLength(int[] array) { } // error: vacuous
    //@ requires o instanceof String && o instanceof Integer;
    static void twoClasses(Object o) { } // error: vacuous
}
