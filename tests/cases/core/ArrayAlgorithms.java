// Searching, sorting and reversing arrays with quantified invariants.
final class Algorithms {
    //@ context Perm(a[*], read);
    //@ requires (\forall int i, j; 0 <= i && i <= j && j < a.length; a[i] <= a[j]);
    //@ ensures \result >= 0 ==> \result < a.length && a[\result] == x;
    //@ ensures \result < 0 ==> !(\exists int i; 0 <= i && i < a.length; a[i] == x);
    static int search(int[] a, int x) {
        int lo = 0, hi = a.length;
        //@ loop_invariant 0 <= lo && lo <= hi && hi <= a.length;
        //@ loop_invariant (\forall int i; 0 <= i && i < a.length && (i < lo || i >= hi); a[i] != x);
        //@ decreases hi - lo;
        while (lo < hi) {
            int mid = (lo + hi) >>> 1;
            if (a[mid] == x) return mid;
            if (a[mid] < x) lo = mid + 1; else hi = mid;
        }
        return -1;
    }

    //@ context Perm(a[*], 1);
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == \old(a[a.length - 1 - k]));
    static void reverse(int[] a) {
        //@ loop_invariant 0 <= i && i + j == a.length - 1 && i <= j + 1;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length; a[k] == (k < i || k > j ? \old(a[a.length - 1 - k]) : \old(a[k])));
        for (int i = 0, j = a.length - 1; i < j; i++, j--) { int t = a[i]; a[i] = a[j]; a[j] = t; }
    }

    //@ context Perm(a[*], 1);
    //@ ensures (\forall int p, q; 0 <= p && p < q && q < a.length; a[p] <= a[q]);
    static void sort(int[] a) {
        //@ loop_invariant (\forall int p, q; 0 <= p && p < i && p < q && q < a.length; a[p] <= a[q]);
        for (int i = 0; i < a.length; i++) {
            int least = i;
            //@ loop_invariant i <= least && least < j && (\forall int q; i <= q && q < j; a[least] <= a[q]);
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[least]) least = j;
            int t = a[i]; a[i] = a[least]; a[least] = t;
        }
    }

    //@ context Perm(a[*], 1\2);
    //@ requires a.length > 0;
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] <= \result) && (\exists int k; 0 <= k && k < a.length; a[k] == \result);
    static int max(int[] a) {
        int best = a[0];
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] <= best) && (\exists int k; 0 <= k && k < a.length; a[k] == best);
        for (int v : a) if (v > best) best = v;
        return best;
    }

    //@ requires Perm(a[*], read) ** 0 <= n ** n <= a.length;
    //@ decreases n;
    //@ static pure int sum(int[] a, int n) = n == 0 ? 0 : sum(a, n - 1) + a[n - 1];

    //@ context Perm(a[*], read);
    //@ ensures \result == sum(a, a.length);
    static /*@ code_bigint_math @*/ int total(int[] a) {
        int s = 0;
        //@ loop_invariant s == sum(a, i);
        for (int i = 0; i < a.length; i++) s += a[i];
        return s;
    }

    //@ requires 0 <= lo && lo <= hi && hi <= a.length;
    //@ context (\forall* int i; lo <= i && i < hi; Perm(a[i], 1));
    //@ ensures (\forall int i; lo <= i && i < hi; a[i] == 7);
    static void fill(/*@ non_null @*/ int[] a, int lo, int hi) {
        if (hi - lo == 1) a[lo] = 7;
        else if (hi - lo > 1) { int mid = lo + (hi - lo) / 2; fill(a, lo, mid); fill(a, mid, hi); }
    }
}
