// A method with no stub may list the constants of an enum that it is given.
import java.util.*;

enum E {
    A(null), // error: escape
    B(A); /*@ requires true; @*/

    E(E o) {
        if (o != null) EnumSet.range(o, o);
    }
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        E e = E.A;
    }
}
