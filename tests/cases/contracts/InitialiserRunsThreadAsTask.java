// A thread that is run as a `Runnable` runs its target, which reads `T` early.
import java.util.*;

class P implements Runnable {
    /*@ requires true; @*/
    public void run() {
        int n = C.T.length;
    }
}

class C {
    static {
        Runnable r = new Thread(new P());
        Optional.empty().ifPresentOrElse(x -> {}, r); // error: escape
    }

    static final int[] T = new int[3];
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        int[] t = C.T;
    }
}
