class Sums {
    //@ requires n >= 0;
    //@ decreases n;
    //@ pure int upTo(int n) = n == 0 ? 0 : n + upTo(n - 1);
}
