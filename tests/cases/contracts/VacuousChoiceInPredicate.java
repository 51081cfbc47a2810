// A side of a `&` inside a predicate contradicts itself.
class C {
    int x, y;

    /*@ resource p()=Perm(y,1)&(Perm(x,1)**x>0**x<0); @*/

    /*@ requires p(); ensures \result==1; @*/
    int m() { // error: vacuous
        x = 1;
        return 0;
    }
}
