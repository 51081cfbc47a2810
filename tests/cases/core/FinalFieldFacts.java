// Final fields set to new objects are non-null, exact and distinct; records and enums are exact.
final class Pair {
    static final int LIMIT = 10;
    static final int[] TABLE = new int[3];
    final Object first = new Object();
    final Object second;
    final int size;
    int plain = 3, unset;
    record Point(int x, int y) {}
    enum Colour { RED, GREEN }
    class Inner {
        //@ ensures \result == size;
        int outerSize() { return size; }
    }

    //@ ensures size == n ** Perm(plain, 1) ** Perm(unset, 1) ** plain == 3 ** unset == 0;
    Pair(int n) { second = new StringBuilder(); size = n; }

    //@ ensures size == LIMIT ** Perm(plain, 1);
    Pair() { this(LIMIT); }

    //@ requires other != null;
    void facts(Pair other) {
        assert first != null && first != second && first != other.second && TABLE != null;
        assert other == this || other.first != first;
        StringBuilder b = (StringBuilder) second;
    }

    //@ ensures \result == 13;
    static int built() {
        Point p = new Point(1, 2);
        assert Colour.RED != Colour.GREEN && Colour.GREEN.ordinal() == 1;
        Pair pair = new Pair();
        return p.x() + p.y() + pair.new Inner().outerSize();
    }
}
