// An inherited ghost method writes, and so cannot implement a function.
class S { //@ ghost int g;
    //@ ensures Perm(g,1);
    S() {}
}

interface I { //@ requires s != null ** Perm(s.g,1); ensures s.g == 1; pure int f(S s);
}

class B {
    //@ context s != null ** Perm(s.g, 1);
    //@ ensures s.g == 1;
    //@ ghost public int f(S s) { s.g = 1; return 0; }
}

final class C extends B implements I {} // error: override

class M {
    /*@ requires true; @*/
    public static void main(String[] a) {
        I i = new C();
        S s = new S();
        //@ set s.g = 0;
        //@ ghost int k = i.f(s);
        assert false;
    }
}
