// Nothing can offer the first side of the `&`.
final class C {
    int x, y;

    //@ requires (Perm(x,1) ** x > 0 ** x < 0) & Perm(y,1);
    //@ ensures false;
    void go() { // error: vacuous
        x = 1;
    }
}
