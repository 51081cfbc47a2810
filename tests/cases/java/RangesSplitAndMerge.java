// A range of elements splits at any point for two calls, and merges again with what each promised.
final class Fill {
    //@ requires a != null && 0 <= lo && lo <= hi && hi <= a.length;
    //@ context (\forall* int i; lo <= i && i < hi; Perm(a[i], 1));
    //@ ensures (\forall int i; lo <= i && i < hi; a[i] == v);
    //@ decreases hi - lo;
    static void fill(int[] a, int lo, int hi, int v) {
        if (hi - lo == 0) return;
        if (hi - lo == 1) { a[lo] = v; return; }
        int mid = lo + (hi - lo) / 2;
        fill(a, lo, mid, v);
        fill(a, mid, hi, v);
    }
    //@ context Perm(a[*], 1);
    //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == 7);
    static void all(int[] a) { fill(a, 0, a.length, 7); }
}
