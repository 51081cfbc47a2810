// A constructor sets up its invariant through private methods, delegation and super.
class Range {
    int low, high;
    //@ resource inv() = Perm(low, 1) ** Perm(high, 1) ** low <= high;
    //@ requires a <= b;
    Range(int a, int b) { reset(a, b); }
    //@ ensures true;
    Range() { this(0, 1); }
    //@ context Perm(low, 1) ** Perm(high, 1);
    //@ ensures low == a ** high == b;
    private void reset(int a, int b) { low = a; high = b; }
}
final class Cursor extends Range {
    int steps;
    //@ resource inv() = Perm(steps, 1) ** steps > 0;
    //@ ensures true;
    Cursor() {
        super(1, 2);
        low = high;
        steps = 1;
    }
}
