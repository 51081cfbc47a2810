// One object in two slots does not give two permissions, and a store changes whose field a slot names.
final class Cell {
    int v;
    //@ ensures Perm(v, 1);
    Cell() {}
    //@ context Perm(a[*], 1\2);
    //@ context (\forall* int i; 0 <= i && i < a.length; Perm(a[i].v, 1));
    static void own(Cell[] a) {}
    //@ requires true;
    static void same() {
        Cell c = new Cell();
        own(new Cell[] {c, c}); // error: precondition|permission
    }
    //@ context Perm(a[*], 1);
    //@ requires a.length > 1 && c != null && \typeof(a) == \type(Cell[]);
    //@ requires (\forall* int i; 0 <= i && i < a.length; Perm(a[i].v, 1));
    static void replaced(Cell[] a, Cell c) {
        a[0] = c;
        a[0].v = 1; // error: permission
    }
    //@ context Perm(a[*], 1);
    //@ requires a.length > 1;
    //@ context (\forall* int i; 0 <= i && i < a.length; Perm(a[i].v, 1));
    static void copied(Cell[] a) {
        a[0] = a[1]; // error: postcondition|permission
    }
}
