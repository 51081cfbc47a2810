// An axiom is proved for every class, has checked arguments, and does not lend what it does not have.
interface Holder {
    //@ resource ok();
    //@ axiom copies() = ok() -* ok() ** ok(); // error: axiom
}
final class Impl implements Holder {
    int x;
    //@ resource ok() = Perm(x, 1);
    //@ axiom free() = Perm(x, read); // error: axiom
    //@ axiom small(int n) = n <= Integer.MAX_VALUE; // error: axiom
    //@ axiom inverse(int n) = n / n == 1; // error: arithmetic|axiom
}
abstract class Nobody {
    //@ axiom wrong() = false;
    //@ requires true;
    static void use(Nobody n) {
        //@ use n.wrong(); // error: null
    }
}
