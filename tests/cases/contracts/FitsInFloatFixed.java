// Quantifiers over floating-point types still reach their values.
final class Main {
    //@ requires (\forall double d; d > 0; d > x);
    static void go(double x, float y) {
        //@ assert !(1.5 <= x);
        //@ assert (\forall float f; f > 1; f > 0);
    }
}
