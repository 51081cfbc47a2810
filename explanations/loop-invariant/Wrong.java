class Steps {
    //@ requires n > 0;
    //@ ensures \result == n;
    static int count(int n) {
        int steps = 0;
        //@ loop_invariant steps < n; // error: loop-invariant
        while (steps < n) {
            steps++;
        }
        return steps;
    }
}
