// A thread writes what is read meanwhile, at the far end of a cycle; past MAX_SWEEPS in infer and MAX_GROWTHS in infer/contracts.
class Ring {
    int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11;

    void m0(int k) { f0++; if (k > 0) m1(k - 1); }
    void m1(int k) { f1++; if (k > 0) { m0(k - 1); m2(k - 1); } }
    void m2(int k) { f2++; if (k > 0) { m1(k - 1); m3(k - 1); } }
    void m3(int k) { f3++; if (k > 0) { m2(k - 1); m4(k - 1); } }
    void m4(int k) { f4++; if (k > 0) { m3(k - 1); m5(k - 1); } }
    void m5(int k) { f5++; if (k > 0) { m4(k - 1); m6(k - 1); } }
    void m6(int k) { f6++; if (k > 0) { m5(k - 1); m7(k - 1); } }
    void m7(int k) { f7++; if (k > 0) { m6(k - 1); m8(k - 1); } }
    void m8(int k) { f8++; if (k > 0) { m7(k - 1); m9(k - 1); } }
    void m9(int k) { f9++; if (k > 0) { m8(k - 1); m10(k - 1); } }
    void m10(int k) { f10++; if (k > 0) { m9(k - 1); m11(k - 1); } }
    void m11(int k) { f11++; if (k > 0) { m10(k - 1); m0(k - 1); } }

    int run() {
        new Thread(() -> m0(12)).start();
        return f6; // error-somewhere: permission|unsupported
    }
}
