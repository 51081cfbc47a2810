class Doubler {
    //@ ensures (\let long twice = 2L * n; \result == twice); // error: unsupported
    static long of(int n) {
        return 2L * n;
    }
}
