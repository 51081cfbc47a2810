// A thread may write any of several cells, and one is read meanwhile; past MAX_ALTERNATIVES in verify/explore.
class Cell {
    int n;

    static void clear(int k, Cell c0, Cell c1, Cell c2, Cell c3, Cell c4) {
        Cell cell = k == 0 ? c0 : k == 1 ? c1 : k == 2 ? c2 : k == 3 ? c3 : c4;
        cell.n = 0;
    }

    static int run() {
        Cell first = new Cell(), other = new Cell(), last = new Cell();
        new Thread(() -> clear(4, first, other, other, other, last)).start();
        return last.n; // error-somewhere: permission
    }
}
