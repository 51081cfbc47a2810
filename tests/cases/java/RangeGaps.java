// Ranges with a gap, an overlap or a repeated index do not add up.
final class Ranges {
    //@ requires a != null && 0 <= m && m < a.length;
    //@ requires (\forall* int i; 0 <= i && i < m; Perm(a[i], 1)) ** (\forall* int i; m < i && i < a.length; Perm(a[i], 1));
    //@ ensures Perm(a[*], 1);
    static void gap(int[] a, int m) {} // error: postcondition
    //@ requires Perm(a[*], 1);
    //@ ensures (\forall* int i; 0 <= i && i < a.length; Perm(a[i / 2], 1));
    static void repeated(int[] a) {} // error: postcondition|permission
    //@ requires a != null ** (\forall* int i; 0 <= i && i < a.length && i % 2 == 0; Perm(a[i], 1)) ** a.length > 3;
    static void odd(int[] a) {
        a[2] = 1;
        a[3] = 1; // error: permission
    }
    //@ requires Perm(a[*], 1\2) ** Perm(b[*], 1\2) ** a.length > 0;
    static void halves(int[] a, int[] b) {
        a[0] = 1; // error: permission
    }
    //@ requires Perm(a[*], 1) ** Perm(b[*], 1);
    static void empty(int[] a, int[] b) {
        //@ assert a != b; // error: assertion
    }
}
