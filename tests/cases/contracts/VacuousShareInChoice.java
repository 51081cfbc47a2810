// The first side of the `&` makes two wholes of `x`.
final class Main {
    int x, y;

    //@ requires (Perm(x,1) & Perm(y,1)) ** Perm(x,1);
    void go() { // error: vacuous
        x = 1;
    }
}
