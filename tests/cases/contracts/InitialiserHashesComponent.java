// A record's implicit `hashCode` calls its component's, which reads `D` early.
class C {
    static final int S = new R(new P()).hashCode(); // error: escape
    static final int[] D = new int[2];

    /*@ requires true; @*/ static int len() {
        return D.length;
    }
}

final class P {
    public int hashCode() {
        return C.len();
    }
}

record R(Object p) {}

class Main {
    public static void main(String[] z) throws Exception {
        C.len();
    }
}
