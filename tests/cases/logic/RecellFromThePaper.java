// A subclass extends a predicate by a parameter, calls `super`, and is used through both types.
class Cell {
    protected int value;
    //@ public resource state(int v) = PointsTo(value, 1, v);

    //@ ensures state(0);
    Cell() {}

    //@ requires state(_);
    //@ ensures state(x);
    void set(int x) { value = x; }

    //@ given int v;
    //@ context state(v);
    //@ ensures \result == v;
    int get() { return value; }
}
class Recell extends Cell {
    private int backup;
    //@ public resource state(int v, int b) = PointsTo(backup, 1, b);

    //@ ensures state(0, 0);
    Recell() { super(); }

    //@ given int v;
    //@ requires state(v, _);
    //@ ensures state(x, v);
    @Override void set(int x) { backup = super.get(); super.set(x); }

    //@ given int b;
    //@ requires state(_, b);
    //@ ensures state(b);
    void undo() { super.set(backup); }
}
final class Client {
    //@ requires c != null ** c.state(_);
    //@ ensures c.state(3);
    static void three(Cell c) { c.set(3); }

    //@ ensures \result == 3;
    static int use() { Recell r = new Recell(); three(r); r.set(4); r.undo(); return r.get(); }
}
