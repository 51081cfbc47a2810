// An exception prints its cause, which reads a field early.
class C {
    static final Object S = new RuntimeException(new P()); // error: escape
    static final int[] D = new int[2];

    /*@ requires true; @*/ static int len() {
        return D.length;
    }
}

final class P extends Exception {
    public String toString() {
        return "" + C.len();
    }
}

class Main {
    public static void main(String[] z) throws Exception {
        C.len();
    }
}
