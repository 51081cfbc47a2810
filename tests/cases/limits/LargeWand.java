// A wand promises one field more than is held; past MAX_DRAWS in verify/wands.
final class Wide {
    int f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10, f11, f12, f13, f14, f15, f16, f17, f18, f19,
        f20, f21, f22, f23, f24, f25, f26, f27, f28, f29, f30, f31, f32, f33;

    /*@ requires Perm(f0, 1) ** Perm(f1, 1) ** Perm(f2, 1) ** Perm(f3, 1) ** Perm(f4, 1) ** Perm(f5, 1) **
        Perm(f6, 1) ** Perm(f7, 1) ** Perm(f8, 1) ** Perm(f9, 1) ** Perm(f10, 1) **
        Perm(f11, 1) ** Perm(f12, 1) ** Perm(f13, 1) ** Perm(f14, 1) ** Perm(f15, 1) **
        Perm(f16, 1) ** Perm(f17, 1) ** Perm(f18, 1) ** Perm(f19, 1) ** Perm(f20, 1) **
        Perm(f21, 1) ** Perm(f22, 1) ** Perm(f23, 1) ** Perm(f24, 1) ** Perm(f25, 1) **
        Perm(f26, 1) ** Perm(f27, 1) ** Perm(f28, 1) ** Perm(f29, 1) ** Perm(f30, 1) **
        Perm(f31, 1) ** Perm(f32, 1); @*/
    void pack() {
        /*@ package true -* Perm(f0, 1) ** Perm(f1, 1) ** Perm(f2, 1) ** Perm(f3, 1) ** Perm(f4, 1) **
            Perm(f5, 1) ** Perm(f6, 1) ** Perm(f7, 1) ** Perm(f8, 1) ** Perm(f9, 1) **
            Perm(f10, 1) ** Perm(f11, 1) ** Perm(f12, 1) ** Perm(f13, 1) ** Perm(f14, 1) **
            Perm(f15, 1) ** Perm(f16, 1) ** Perm(f17, 1) ** Perm(f18, 1) ** Perm(f19, 1) **
            Perm(f20, 1) ** Perm(f21, 1) ** Perm(f22, 1) ** Perm(f23, 1) ** Perm(f24, 1) **
            Perm(f25, 1) ** Perm(f26, 1) ** Perm(f27, 1) ** Perm(f28, 1) ** Perm(f29, 1) **
            Perm(f30, 1) ** Perm(f31, 1) ** Perm(f32, 1) ** Perm(f33, 1) { } @*/ // error: hint|unsupported
    }
}
