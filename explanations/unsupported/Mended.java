class Doubler {
    //@ ensures \result == 2L * n;
    static long of(int n) {
        return 2L * n;
    }
}
