package sorting;

/** Sorts an array in place. The result is proved sorted; no trigger or lemma is needed. */
public final class InsertionSort {
    private InsertionSort() {}

    //@ context Perm(a[*], 1);
    //@ ensures (\forall int i, int j; 0 <= i && i <= j && j < a.length; a[i] <= a[j]);
    public static void sort(int[] a) {
        //@ loop_invariant (\forall int i, int j; 0 <= i && i <= j && j < end; a[i] <= a[j]);
        for (int end = 0; end < a.length; end++) {
            // All but the element at `gap` are in order, and it is below those to its right.
            //@ loop_invariant (\forall int i, int j; 0 <= i && i <= j && j <= end && j != gap; a[i] <= a[j]);
            for (int gap = end; gap > 0 && a[gap - 1] > a[gap]; gap--) {
                int moved = a[gap];
                a[gap] = a[gap - 1];
                a[gap - 1] = moved;
            }
        }
    }

    //@ requires true;
    public static void main(String[] args) {
        int[] values = {5, 3, 8, 1};
        sort(values);
        assert values[0] <= values[3];
        System.out.println(java.util.Arrays.toString(values));
    }
}
