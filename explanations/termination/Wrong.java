class Sums {
    //@ requires n >= 0;
    //@ pure int upTo(int n) = n == 0 ? 0 : n + upTo(n - 1); // error: termination
}
