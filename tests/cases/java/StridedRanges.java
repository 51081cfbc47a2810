// Even and odd elements, and shifted indices, make up a whole array.
final class Strides {
    //@ requires a != null;
    //@ requires (\forall* int i; 0 <= i && i < a.length && i % 2 == 0; Perm(a[i], 1));
    //@ requires (\forall* int i; 0 <= i && i < a.length && i % 2 == 1; Perm(a[i], 1));
    //@ ensures Perm(a[*], 1);
    static void merge(int[] a) {}
    //@ requires a != null && 0 <= off && 0 <= n && off + n <= a.length;
    //@ context (\forall* int i; 0 <= i && i < n; Perm(a[off + i], 1));
    //@ ensures (\forall int i; 0 <= i && i < n; a[off + i] == 0);
    static void shifted(int[] a, int off, int n) {
        //@ loop_invariant 0 <= k && k <= n;
        //@ loop_invariant (\forall int i; 0 <= i && i < k; a[off + i] == 0);
        for (int k = 0; k < n; k++) a[off + k] = 0;
    }
    //@ requires Perm(a[*], 1) ** a.length == 10;
    static void use(int[] a) { shifted(a, 3, 4); assert a[4] == 0; }
    //@ requires Perm(a[*], 1\2) ** Perm(b[*], 1\2) ** a == b ** a.length > 0;
    static void halves(int[] a, int[] b) { a[0] = 1; }
}
