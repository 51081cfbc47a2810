// Only half of the field lies inside the predicates; past MAX_OPENINGS and MAX_UNFOLDINGS in verify/search.
final class Nest {
    int value;

    /*@ resource p0() = p1(); resource p1() = p2(); resource p2() = p3(); resource p3() = p4();
        resource p4() = p5(); resource p5() = p6(); resource p6() = p7(); resource p7() = p8();
        resource p8() = p9(); resource p9() = p10(); resource p10() = p11();
        resource p11() = p12(); resource p12() = p13(); resource p13() = p14();
        resource p14() = p15(); resource p15() = p16(); resource p16() = p17();
        resource p17() = p18(); resource p18() = p19(); resource p19() = p20();
        resource p20() = p21(); resource p21() = p22(); resource p22() = p23();
        resource p23() = p24(); resource p24() = p25(); resource p25() = p26();
        resource p26() = p27(); resource p27() = p28(); resource p28() = p29();
        resource p29() = p30(); resource p30() = p31(); resource p31() = p32();
        resource p32() = p33(); resource p33() = p34(); resource p34() = p35();
        resource p35() = p36(); resource p36() = p37(); resource p37() = p38();
        resource p38() = p39(); resource p39() = p40(); resource p40() = p41();
        resource p41() = p42(); resource p42() = p43(); resource p43() = p44();
        resource p44() = p45(); resource p45() = p46(); resource p46() = p47();
        resource p47() = p48(); resource p48() = p49(); resource p49() = p50();
        resource p50() = p51(); resource p51() = p52(); resource p52() = p53();
        resource p53() = p54(); resource p54() = p55(); resource p55() = p56();
        resource p56() = p57(); resource p57() = p58(); resource p58() = p59();
        resource p59() = p60(); resource p60() = p61(); resource p61() = p62();
        resource p62() = p63(); resource p63() = p64(); resource p64() = p65();
        resource p65() = p66();
        resource p66() = Perm(value, 1\2); @*/

    //@ requires p0();
    void write() { value = 1; } // error: permission
}
