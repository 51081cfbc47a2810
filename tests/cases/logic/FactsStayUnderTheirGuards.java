// What a guarded or quantified expression shows holds only under its guard, and sequences have bounds.
final class Guarded {
    //@ requires n > 0;
    //@ ensures \result > 0 && n > 0;
    //@ static pure int positive(int n) = n;

    //@ requires (\forall int i; i > 0; positive(i) > 0);
    static void quantified(int k) {
        //@ assert k > 0; // error: assertion
    }

    //@ requires k > 0 ==> positive(k) > 0;
    static void guarded(int k) {
        //@ assert k > 0; // error: assertion
    }

    //@ requires true;
    static void shortCircuit(int k) {
        //@ ghost boolean b = k <= 0 || positive(k) > 0;
        //@ assert k > 0; // error: assertion
    }

    //@ requires true;
    static void emptyRange(Guarded g, int[] a) {
        //@ assert (\forall int i; 0 <= i && i < 0; a.length > i);
        //@ assert a != null; // error: assertion
    }

    //@ requires (\forall* int i; 0 <= i && i < n; Perm(a[i], 1));
    static void emptyPerm(int[] a, int n) {
        //@ assert a != null; // error: assertion
    }

    //@ requires true;
    static void head() {
        //@ ghost seq<int> s = seq<int>{};
        //@ ghost int h = s.head; // error: bounds
    }

    //@ requires true;
    static void slice() {
        //@ ghost seq<int> s = [1, 2];
        //@ assert |s[..5]| == 5; // error: bounds|assertion
    }
}
