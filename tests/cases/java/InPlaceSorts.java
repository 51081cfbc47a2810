// Insertion sort and selection sort leave the array sorted.
final class Sorts {
    //@ context Perm(a[*], 1);
    //@ ensures (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]);
    static void insertion(int[] a) {
        //@ loop_invariant 0 <= n && n <= a.length;
        //@ loop_invariant (\forall int i, j; 0 <= i && i < j && j < n; a[i] <= a[j]);
        for (int n = 0; n < a.length; n++) {
            int k = n;
            //@ loop_invariant 0 <= k && k <= n;
            //@ loop_invariant (\forall int i, j; 0 <= i && i < j && j <= n && j != k; a[i] <= a[j]);
            while (k > 0 && a[k - 1] > a[k]) {
                int t = a[k]; a[k] = a[k - 1]; a[k - 1] = t;
                k--;
            }
        }
    }
    //@ context Perm(a[*], 1);
    //@ ensures (\forall int i; 0 < i && i < a.length; a[i - 1] <= a[i]);
    static void selection(int[] a) {
        //@ loop_invariant 0 <= n && n <= a.length;
        //@ loop_invariant (\forall int i, j; 0 <= i && i < n && i < j && j < a.length; a[i] <= a[j]);
        for (int n = 0; n < a.length; n++) {
            int m = n;
            //@ loop_invariant n <= m && m < k && k <= a.length;
            //@ loop_invariant (\forall int j; n <= j && j < k; a[m] <= a[j]);
            for (int k = n + 1; k < a.length; k++) if (a[k] < a[m]) m = k;
            int t = a[n]; a[n] = a[m]; a[m] = t;
        }
    }
}
