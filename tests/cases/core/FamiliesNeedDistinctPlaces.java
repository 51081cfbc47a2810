// Whoever supplies a permission for each index proves that the places are distinct.
final class Box {
    int f;

    //@ requires Perm(b.f, 1);
    //@ ensures (\forall* int i; 0 <= i && i < 2; Perm(b.f, 1));
    static void same(Box b) {} // error: postcondition

    //@ requires Perm(a[*], 1) ** a.length == 4;
    //@ ensures (\forall* int i; 0 <= i && i < 4; Perm(a[i / 2], 1));
    static void halved(int[] a) {} // error: postcondition

    //@ requires Perm(a[*], 1) ** a.length == 2 ** Perm(a[0].f, 1) ** a[1] == a[0];
    //@ ensures Perm(a[*], 1) ** (\forall* int i; 0 <= i && i < 2; Perm(a[i].f, 1));
    static void twice(Box[] a) {} // error: postcondition

    //@ requires Perm(a[*], 1) ** a.length == 2 ** (\forall* int i; 0 <= i && i < 2; Perm(a[i].f, 1));
    //@ ensures Perm(a[*], 1) ** (\forall* int i; 0 <= i && i < 2; Perm(a[i].f, 1));
    static void overwritten(Box[] a) { // error: postcondition
        a[1] = a[0];
    }

    //@ requires Perm(a[*], 1) ** a.length == 2 ** (\forall* int i; 0 <= i && i < 2; Perm(a[i].f, 1\2));
    static void halves(Box[] a) {
        //@ assert a[0] != a[1]; // error: assertion
    }

    //@ requires Perm(a[*], 1) ** a.length == 2 ** (\forall* int i; 0 <= i && i < 2; Perm(a[i].f, 1\2));
    //@ requires Perm(a[0].f, 1\2) ** a[0].f == 1;
    static void stale(Box[] a) {
        a[0].f = 2;
        //@ assert a[0].f == 1; // error: assertion
    }

    //@ requires Perm(a[*], 1) ** a.length == 2 ** (\forall* int i; 0 <= i && i < 2; Perm(a[i].f, read));
    static void reads(Box[] a) {
        //@ assert a[0] != a[1]; // error: assertion
    }

    //@ requires Perm(b.f, 1);
    //@ ensures (\forall* int i; 0 <= i && i < 3; Perm(b.f, 1\2));
    static void three(Box b) {} // error: postcondition
}
