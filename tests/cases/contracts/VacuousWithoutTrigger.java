// The precondition fails at `i == 0`, which no term of it names.
class Main {
    /*@ requires (\forall int i; 0 <= i && i < n; i < 0) && n > 0; ensures \result == 5; @*/
    static int m(int n) { // error: vacuous
        /*@ assert 0 <= 0 && 0 < n; @*/
        return 1;
    }
}
