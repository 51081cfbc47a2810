// A side of an inner `&` contradicts itself.
class C {
    int x, y, s;

    /*@ requires Perm(s,1)&(Perm(y,1)&(Perm(x,1)**x>0**x<0)); ensures \result==1; @*/
    int m() { // error: vacuous
        x = 1;
        return 0;
    }
}
