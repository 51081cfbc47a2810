// A value moves one field on in each round, and at last breaks the assertion; past MAX_ROUNDS in verify/loops.
final class Shift {
    int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17, f18, f19,
        f20, f21, f22, f23, f24, f25, f26;

    /*@ requires PointsTo(f0, 1, 0) ** PointsTo(f1, 1, 0) ** PointsTo(f2, 1, 0) ** PointsTo(f3, 1, 0) **
        PointsTo(f4, 1, 0) ** PointsTo(f5, 1, 0) ** PointsTo(f6, 1, 0) ** PointsTo(f7, 1, 0) **
        PointsTo(f8, 1, 0) ** PointsTo(f9, 1, 0) ** PointsTo(f10, 1, 0) ** PointsTo(f11, 1, 0) **
        PointsTo(f12, 1, 0) ** PointsTo(f13, 1, 0) ** PointsTo(f14, 1, 0) **
        PointsTo(f15, 1, 0) ** PointsTo(f16, 1, 0) ** PointsTo(f17, 1, 0) **
        PointsTo(f18, 1, 0) ** PointsTo(f19, 1, 0) ** PointsTo(f20, 1, 0) **
        PointsTo(f21, 1, 0) ** PointsTo(f22, 1, 0) ** PointsTo(f23, 1, 0) **
        PointsTo(f24, 1, 0) ** PointsTo(f25, 1, 0) ** PointsTo(f26, 1, 0); @*/
    void run(int rounds) {
        for (int i = 0; i < rounds; i++) {
            if (f25 != 0) f26 = 1; if (f24 != 0) f25 = 1; if (f23 != 0) f24 = 1;
            if (f22 != 0) f23 = 1; if (f21 != 0) f22 = 1; if (f20 != 0) f21 = 1;
            if (f19 != 0) f20 = 1; if (f18 != 0) f19 = 1; if (f17 != 0) f18 = 1;
            if (f16 != 0) f17 = 1; if (f15 != 0) f16 = 1; if (f14 != 0) f15 = 1;
            if (f13 != 0) f14 = 1; if (f12 != 0) f13 = 1; if (f11 != 0) f12 = 1;
            if (f10 != 0) f11 = 1; if (f9 != 0) f10 = 1; if (f8 != 0) f9 = 1; if (f7 != 0) f8 = 1;
            if (f6 != 0) f7 = 1; if (f5 != 0) f6 = 1; if (f4 != 0) f5 = 1; if (f3 != 0) f4 = 1;
            if (f2 != 0) f3 = 1; if (f1 != 0) f2 = 1; if (f0 != 0) f1 = 1;
            f0 = 1;
        }
        assert f26 == 0; // error-somewhere: assertion|unsupported
    }
}
