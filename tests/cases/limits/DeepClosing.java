// The innermost predicate is false at the return and after a round; past MAX_CLOSING_DEPTH in verify/closing and MAX_OPENING_DEPTH in verify/loops.
final class Nest {
    int value;

    //@ resource p0() = p1();
    //@ resource p1() = p2();
    //@ resource p2() = p3();
    //@ resource p3() = p4();
    //@ resource p4() = p5();
    //@ resource p5() = p6();
    //@ resource p6() = p7();
    //@ resource p7() = p8();
    //@ resource p8() = p9();
    //@ resource p9() = p10();
    //@ resource p10() = Perm(value, 1) ** value >= 0;

    //@ requires Perm(value, 1);
    //@ ensures p0();
    void close() { value = -1; } // error: postcondition

    //@ context p0();
    void spoil(int rounds) {
        for (int i = 0; i < rounds; i++) value = -1; // error: loop-invariant|postcondition
    }
}
