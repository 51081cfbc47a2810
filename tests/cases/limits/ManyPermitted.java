// A cast overlooks the last permitted class; past MAX_CASES in verify/types and MAX_TAGS in smt/axioms.
sealed interface Token {}
record T0() implements Token {} record T1() implements Token {} record T2() implements Token {}
record T3() implements Token {} record T4() implements Token {} record T5() implements Token {}
record T6() implements Token {} record T7() implements Token {} record T8() implements Token {}
record T9() implements Token {} record T10() implements Token {} record T11() implements Token {}
record T12() implements Token {} record T13() implements Token {}
record T14() implements Token {} record T15() implements Token {}
record T16() implements Token {} record T17() implements Token {}
record T18() implements Token {} record T19() implements Token {}
record T20() implements Token {} record T21() implements Token {}
record T22() implements Token {} record T23() implements Token {}
record T24() implements Token {} record T25() implements Token {}
record T26() implements Token {} record T27() implements Token {}
record T28() implements Token {} record T29() implements Token {}
record T30() implements Token {} record T31() implements Token {} record T32() implements Token {}

final class Tokens {
    //@ requires token != null;
    static T0 first(Token token) {
        if (token instanceof T1 || token instanceof T2 || token instanceof T3 ||
            token instanceof T4 || token instanceof T5 || token instanceof T6 ||
            token instanceof T7 || token instanceof T8 || token instanceof T9 ||
            token instanceof T10 || token instanceof T11 || token instanceof T12 ||
            token instanceof T13 || token instanceof T14 || token instanceof T15 ||
            token instanceof T16 || token instanceof T17 || token instanceof T18 ||
            token instanceof T19 || token instanceof T20 || token instanceof T21 ||
            token instanceof T22 || token instanceof T23 || token instanceof T24 ||
            token instanceof T25 || token instanceof T26 || token instanceof T27 ||
            token instanceof T28 || token instanceof T29 || token instanceof T30 ||
            token instanceof T31) return null;
        return (T0) token; // error: cast
    }
}
