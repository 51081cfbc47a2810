class Cell {
    int value;

    //@ group shared(frac p) = Perm(value, p);
}
