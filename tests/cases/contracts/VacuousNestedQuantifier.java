// No `byte` is 200 or more.
class Main {
    /*@ requires (\forall int i; 0 <= i && i < 3; (\exists byte b; b == i + 200)); ensures \result == 5; @*/
    static int m() { // error: vacuous
        return 1;
    }
}
