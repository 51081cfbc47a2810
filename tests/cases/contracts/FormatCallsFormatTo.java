// `String.format` calls `formatTo`, which reads a field that is not set yet.
import java.util.*;

class P implements Formattable {
    /*@ requires true; @*/
    P() {} /*@ requires true; @*/

    public void formatTo(Formatter f, int a, int b, int c) {
        int n = C.T.length;
    }
}

class C {
    static {
        try {
            String.format("%s", new P()); // error: escape
        } catch (IllegalArgumentException e) {
        }
    }

    static final int[] T = new int[1];
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        int[] s = C.T;
    }
}
