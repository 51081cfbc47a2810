// A `char` is never negative, so the body meets the precondition of `half`. A `byte` may be.
final class Main {
    //@ requires n >= 0;
    //@ static pure int half(int n) = n / 2;

    //@ requires true;
    static void chars() {
        //@ assert (\forall char c; true; half(c) >= 0);
    }

    //@ requires true;
    static void bytes() {
        /*@ assert (\forall byte b; true; half(b) <= 127); @*/ // error: precondition
    }
}
