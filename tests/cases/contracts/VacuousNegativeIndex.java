// No array has an element -1.
class Main {
    /*@ requires Perm(a[-1], 1); ensures false; @*/
    static void m(int[] a) {} // error: vacuous
}
