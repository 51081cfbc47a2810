// A set keeps a comparator from before the initialiser, which reads `T` early.
import java.util.*;
import java.util.concurrent.*;

class Cmp implements Comparator<String> {
    /*@ requires true; @*/
    public int compare(String a, String b) {
        int n = C.T.length;
        return 0;
    }
}

class Reg {
    static volatile ConcurrentSkipListSet<String> s;
}

class C {
    static {
        ConcurrentSkipListSet<String> s = Reg.s;
        if (s != null) {
            Set<String> w = Collections.synchronizedSet(s); // error: escape
            w.add("a");
            w.add("b");
        }
    }

    static final int[] T = new int[3];
}

class Main {
    public static void main(String[] z) {
        Reg.s = new ConcurrentSkipListSet<>(new Cmp());
        int[] t = C.T;
    }
}
