// Z3 hardly counts its work on large numbers, and must stop all the same.
class Cubes {
    //@ requires 0 < a && a < c && 0 < b && b < c && c <= 1000000;
    //@ ensures \result * \result * \result != a * a * a + b * b * b;
    static int largest(int a, int b, int c) { return c; } // error: timeout|postcondition
}
