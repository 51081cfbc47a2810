// The rows of a matrix are held one by one.
final class Matrices {
    //@ context Perm(m[*], 1\2) ** (\forall* int i; 0 <= i && i < m.length; Perm(m[i][*], 1));
    static void clear(int[][] m) {
        for (int i = 0; i < m.length; i++)
            for (int j = 0; j < m[i].length; j++) m[i][j] = 0;
    }

    //@ ensures \result == 0;
    static int made() {
        int[][] m = new int[2][3];
        m[0][1] = 5;
        int r = m[1][1];
        clear(m);
        return r;
    }
}
