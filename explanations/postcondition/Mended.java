class Tickets {
    //@ requires last < Integer.MAX_VALUE;
    //@ ensures \result > last;
    static int next(int last) {
        return last + 1;
    }
}
