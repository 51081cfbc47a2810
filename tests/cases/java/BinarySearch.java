// Binary search over a sorted array, with the unsigned-shift midpoint.
final class Search {
    //@ context Perm(a[*], 1\2);
    //@ requires (\forall int i, j; 0 <= i && i <= j && j < a.length; a[i] <= a[j]);
    //@ ensures \result >= 0 ==> \result < a.length && a[\result] == key;
    //@ ensures \result < 0 ==> (\forall int i; 0 <= i && i < a.length; a[i] != key);
    static int find(int[] a, int key) {
        int lo = 0, hi = a.length - 1;
        //@ loop_invariant 0 <= lo && lo <= hi + 1 && hi < a.length;
        //@ loop_invariant (\forall int i; 0 <= i && i < lo; a[i] < key);
        //@ loop_invariant (\forall int i; hi < i && i < a.length; a[i] > key);
        while (lo <= hi) {
            int mid = (lo + hi) >>> 1;
            if (a[mid] < key) lo = mid + 1;
            else if (a[mid] > key) hi = mid - 1;
            else return mid;
        }
        return -(lo + 1);
    }
}
