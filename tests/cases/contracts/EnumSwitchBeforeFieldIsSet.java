// A switch initialises its enum, which reads a field that the selector has yet to set.
enum E {
    P;
    static final int N = C.T.length;
}

class C {
    static final int[] T;

    static {
        switch ((T = new int[1]) != null ? E.P : E.P) { // error: escape
            case P:
                break;
            default:
        }
    }
}

class Main {
    /*@ requires true; @*/ public static void main(String[] z) {
        int[] t = C.T;
    }
}
