// `EnumSet.allOf` initialises the enum, whose constructor reads `T` early.
import java.util.*;

enum E {
    A; // error: escape

    //@ requires true;
    E() {
        int n = C.T.length;
    }
}

class C {
    static final Set<E> S = EnumSet.allOf(E.class); // error: escape
    static final int[] T = new int[3];
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        int[] t = C.T;
    }
}
