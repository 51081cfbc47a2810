// A fresh matrix has distinct rows, and a contract can hold every cell of one.
final class Matrix {
    //@ requires n > 1 && m > 1;
    //@ ensures \result == 5;
    static int fresh(int n, int m) {
        int[][] g = new int[n][m];
        g[0][1] = 5; g[1][1] = 6;
        return g[0][1] + g[1][0];
    }
    //@ ensures \result == 4;
    static int literal() { int[][] g = {{1, 2}, {3, 4, 5}}; return g[1][1]; }
    //@ context Perm(g[*], 1\2);
    //@ context (\forall* int i; 0 <= i && i < g.length; Perm(g[i][*], 1));
    static void clear(int[][] g) {
        for (int i = 0; i < g.length; i++)
            for (int j = 0; j < g[i].length; j++) g[i][j] = 0;
    }
    //@ requires n >= 0;
    static void use(int n) { clear(new int[n][3]); }
}
