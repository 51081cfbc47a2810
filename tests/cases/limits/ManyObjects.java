// The last object that a constructor makes goes to a thread, and its caller writes it; past MAX_OBJECTS in verify/ending.
final class Cell { int n; }

final class Grid {
    final Cell c0 = new Cell(), c1 = new Cell(), c2 = new Cell(), c3 = new Cell(), c4 = new Cell(),
        c5 = new Cell(), c6 = new Cell(), c7 = new Cell(), c8 = new Cell(), c9 = new Cell(),
        c10 = new Cell(), c11 = new Cell(), c12 = new Cell(), c13 = new Cell(), c14 = new Cell(),
        c15 = new Cell(), c16 = new Cell(), c17 = new Cell(), c18 = new Cell(), c19 = new Cell(),
        c20 = new Cell(), c21 = new Cell(), c22 = new Cell(), c23 = new Cell(), c24 = new Cell(),
        c25 = new Cell(), c26 = new Cell(), c27 = new Cell(), c28 = new Cell(), c29 = new Cell(),
        c30 = new Cell(), c31 = new Cell(), c32 = new Cell(), c33 = new Cell(), c34 = new Cell(),
        c35 = new Cell(), c36 = new Cell(), c37 = new Cell(), c38 = new Cell(), c39 = new Cell(),
        c40 = new Cell(), c41 = new Cell(), c42 = new Cell(), c43 = new Cell(), c44 = new Cell(),
        c45 = new Cell(), c46 = new Cell(), c47 = new Cell(), c48 = new Cell(), c49 = new Cell(),
        c50 = new Cell(), c51 = new Cell(), c52 = new Cell(), c53 = new Cell(), c54 = new Cell(),
        c55 = new Cell(), c56 = new Cell(), c57 = new Cell(), c58 = new Cell(), c59 = new Cell(),
        c60 = new Cell(), c61 = new Cell(), c62 = new Cell(), c63 = new Cell(), c64 = new Cell(),
        c65 = new Cell(), c66 = new Cell(), c67 = new Cell(), c68 = new Cell(), c69 = new Cell(),
        c70 = new Cell(), c71 = new Cell(), c72 = new Cell(), c73 = new Cell(), c74 = new Cell(),
        c75 = new Cell(), c76 = new Cell(), c77 = new Cell(), c78 = new Cell(), c79 = new Cell(),
        c80 = new Cell(), c81 = new Cell(), c82 = new Cell(), c83 = new Cell(), c84 = new Cell(),
        c85 = new Cell(), c86 = new Cell(), c87 = new Cell(), c88 = new Cell(), c89 = new Cell(),
        c90 = new Cell(), c91 = new Cell(), c92 = new Cell(), c93 = new Cell(), c94 = new Cell(),
        c95 = new Cell(), c96 = new Cell(), c97 = new Cell();

    Grid() {
        Cell last = c97;
        new Thread(() -> last.n++).start();
    }

    static void run() { new Grid().c97.n++; } // error-somewhere: permission
}
