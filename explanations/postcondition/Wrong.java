class Tickets {
    //@ ensures \result > last;
    static int next(int last) { // error: postcondition
        return last + 1;
    }
}
