// The last cell that a thread writes is read meanwhile; past MAX_WRITTEN_ALIASES in infer/contracts.
class Cell { int n; }
class Holder { Cell c0, c1, c2, c3, c4, c5, c6; }

class Board {
    Holder holder;

    void clear() {
        holder.c0.n = 0; holder.c1.n = 0; holder.c2.n = 0; holder.c3.n = 0; holder.c4.n = 0;
        holder.c5.n = 0; holder.c6.n = 0;
    }

    int run() {
        Cell last = holder.c6;
        new Thread(() -> clear()).start();
        return last.n; // error-somewhere: permission|unsupported
    }
}
