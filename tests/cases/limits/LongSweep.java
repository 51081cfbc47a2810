// A thread writes what is read meanwhile, and the need travels against the order of inference; past MAX_SWEEPS in infer.
class Ladder {
    int total;

    void m0(int k) { total++; if (k > 0) m1(k - 1); }
    void m1(int k) { if (k > 0) { m0(k - 1); m2(k - 1); } }
    void m2(int k) { if (k > 0) { m1(k - 1); m3(k - 1); } }
    void m3(int k) { if (k > 0) { m2(k - 1); m4(k - 1); } }
    void m4(int k) { if (k > 0) { m3(k - 1); m5(k - 1); } }
    void m5(int k) { if (k > 0) { m4(k - 1); m6(k - 1); } }
    void m6(int k) { if (k > 0) { m5(k - 1); m7(k - 1); } }
    void m7(int k) { if (k > 0) { m6(k - 1); m8(k - 1); } }
    void m8(int k) { if (k > 0) { m7(k - 1); m9(k - 1); } }
    void m9(int k) { if (k > 0) { m8(k - 1); m10(k - 1); } }
    void m10(int k) { if (k > 0) { m9(k - 1); m11(k - 1); } }
    void m11(int k) { if (k > 0) { m10(k - 1); m11(k - 1); } }

    int run() {
        new Thread(() -> m11(12)).start();
        return total; // error-somewhere: permission|unsupported
    }
}
