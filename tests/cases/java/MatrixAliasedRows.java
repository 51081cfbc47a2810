// Rows of a matrix may be one array, or null.
final class Matrix {
    //@ context Perm(g[*], 1\2);
    //@ context (\forall* int i; 0 <= i && i < g.length; Perm(g[i][*], 1));
    static void own(int[][] g) {}
    //@ requires true;
    static void twice() {
        int[] row = new int[2];
        own(new int[][] {row, row}); // error: precondition|permission
    }
    //@ requires true;
    static void ragged() {
        int[][] g = new int[2][];
        g[0][0] = 1; // error: null|permission
    }
    //@ ensures \result == 0;
    static int shallow() {
        int[][] g = new int[2][2];
        int[][] h = g.clone();
        h[0][0] = 1;
        return g[0][0]; // error: postcondition
    }
}
