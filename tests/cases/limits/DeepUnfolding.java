// Sums are off by one; past MAX_CONSTANT_DEPTH in verify/functions and MORE_FUEL in verify.
final class Sums {
    /*@ requires n >= 0;
        decreases n;
        static pure int sum(int n) = n == 0 ? 0 : n + sum(n - 1); @*/

    //@ requires true;
    static void constant() {
        /*@ assert sum(26) == 351 + 1; @*/ // error: assertion
    }

    //@ requires n >= 0;
    static void symbolic(int n) {
        /*@ assert sum(n + 5) == sum(n) + 5 * n + 15 + 1; @*/ // error: assertion
    }
}
