// `EnumSet.of` lists the constants, which are not all made yet.
import java.util.*;

enum E {
    A(null), // error: escape
    B(A); /*@ requires true; @*/

    E(E o) {
        if (o != null) EnumSet.of(o);
    }
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        E e = E.A;
    }
}
