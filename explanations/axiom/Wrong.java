class Cell {
    int value;

    //@ group shared(frac p) = Perm(value, 1); // error: axiom
}
