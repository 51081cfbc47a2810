// The last subclass's part of a predicate is lost; past MAX_LAYERS and MAX_TUPLE in verify/predicates.
class Base {
    int value;
    //@ resource state() = Perm(value, 1);
}
class S0 extends Base { /*@ resource state() = true; @*/ }
class S1 extends Base { /*@ resource state() = true; @*/ }
class S2 extends Base { /*@ resource state() = true; @*/ }
class S3 extends Base { /*@ resource state() = true; @*/ }
class S4 extends Base { /*@ resource state() = true; @*/ }
class S5 extends Base { /*@ resource state() = true; @*/ }
class S6 extends Base { /*@ resource state() = true; @*/ }
class S7 extends Base { /*@ resource state() = true; @*/ }
class S8 extends Base { /*@ resource state() = true; @*/ }
class S9 extends Base { /*@ resource state() = true; @*/ }
class S10 extends Base { /*@ resource state() = true; @*/ }
class S11 extends Base { /*@ resource state() = true; @*/ }
class S12 extends Base { /*@ resource state() = true; @*/ }
class S13 extends Base { /*@ resource state() = true; @*/ }
class S14 extends Base { /*@ resource state() = true; @*/ }
class S15 extends Base { /*@ resource state() = true; @*/ }
class S16 extends Base { /*@ resource state() = true; @*/ }
class S17 extends Base { /*@ resource state() = true; @*/ }
class S18 extends Base { /*@ resource state() = true; @*/ }
class S19 extends Base { /*@ resource state() = true; @*/ }
class S20 extends Base { /*@ resource state() = true; @*/ }
class S21 extends Base { /*@ resource state() = true; @*/ }
class S22 extends Base { /*@ resource state() = true; @*/ }
class S23 extends Base { /*@ resource state() = true; @*/ }
class S24 extends Base { /*@ resource state() = true; @*/ }
class S25 extends Base { /*@ resource state() = true; @*/ }
class S26 extends Base { /*@ resource state() = true; @*/ }
class S27 extends Base { /*@ resource state() = true; @*/ }
class S28 extends Base { /*@ resource state() = true; @*/ }
class S29 extends Base { /*@ resource state() = true; @*/ }
class S30 extends Base { /*@ resource state() = true; @*/ }
class S31 extends Base { /*@ resource state() = true; @*/ }
class S32 extends Base { /*@ resource state() = true; @*/ }
class S33 extends Base { /*@ resource state() = true; @*/ }
class S34 extends Base { /*@ resource state() = true; @*/ }
class S35 extends Base { /*@ resource state() = true; @*/ }
class S36 extends Base { /*@ resource state() = true; @*/ }
class S37 extends Base { /*@ resource state() = true; @*/ }
class S38 extends Base { /*@ resource state() = true; @*/ }
class S39 extends Base { /*@ resource state() = true; @*/ }
class S40 extends Base { /*@ resource state() = true; @*/ }
class S41 extends Base { /*@ resource state() = true; @*/ }
class S42 extends Base { /*@ resource state() = true; @*/ }
class S43 extends Base { /*@ resource state() = true; @*/ }
class S44 extends Base { /*@ resource state() = true; @*/ }
class S45 extends Base { /*@ resource state() = true; @*/ }
class S46 extends Base { /*@ resource state() = true; @*/ }
class S47 extends Base { /*@ resource state() = true; @*/ }
final class Last extends Base {
    int extra;
    //@ resource state() = Perm(extra, 1) ** extra == 0;

    //@ requires base != null ** base.state();
    //@ ensures base.state();
    static void spoil(Base base) {
        if (base instanceof Last last) last.extra = 1; // error: postcondition|permission
    }
}
