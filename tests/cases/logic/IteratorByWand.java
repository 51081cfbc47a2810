// An iterator borrows a share of its collection, and a wand gives it back.
final class Bag {
    int[] items = new int[4];
    //@ group ok(frac p) = Perm(items, p) ** Perm(items[*], p);
    //@ ensures ok(1);
    Bag() {}
    //@ requires ok(1\2);
    //@ ensures \result != null ** \result.ready() ** (\result.ready() -* ok(1\2));
    Cursor cursor() {
        Cursor c = new Cursor(this);
        //@ package c.ready() -* ok(1\2) { }
        return c;
    }
    //@ context ok(1);
    int use() {
        Cursor c = cursor();
        int last = 0;
        while (c.hasNext()) last = c.next();
        //@ apply c.ready() -* ok(1\2);
        items = new int[0];
        return last;
    }
}
final class Cursor {
    final Bag bag;
    int at;
    //@ resource ready() = Perm(at, 1) ** bag != null ** bag.ok(1\2) ** 0 <= at;
    //@ requires b != null ** b.ok(1\2);
    //@ ensures ready() ** bag == b;
    Cursor(Bag b) { bag = b; }
    //@ requires ready();
    /*@ pure @*/ boolean hasNext() { return at < bag.items.length; }
    //@ context ready();
    //@ requires hasNext();
    int next() { return bag.items[at++]; }
}
