// `distinct` calls `hashCode` on what the lambda made, which reads `T` early.
import java.util.stream.*;

class P {
    /*@ requires true; @*/
    public int hashCode() {
        int n = C.T.length;
        return 0;
    }
}

class C {
    static final long N = Stream.of("a", "b").map(s -> new P()).distinct().count(); // error: escape
    static final int[] T = new int[3];
}

class Main {
    public static void main(String[] z) {
        int[] t = C.T;
    }
}
