// An earlier object's invariant speaks of a ghost static field before that is set.
final class Box { //@ ghost int g;
    //@ resource inv() = Perm(g, 1) ** g == C.X;
    /*@ requires true; @*/ Box() {
        /*@ set g = C.X; @*/
    }
}

class Reg {
    static volatile Box b;
}

class C { //@ static ghost final int X;
    static {
        Box b = Reg.b; //@ ghost int k = 0;
        if (b != null) {
            synchronized (b) {
                /*@ set k = b.g + 1; @*/
            }
        }
        //@ set X = k; // error: escape
        //@ assert b == null;
    }

    /*@ requires true; @*/ static void go() {}
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        Reg.b = new Box();
        C.go();
    }
}
