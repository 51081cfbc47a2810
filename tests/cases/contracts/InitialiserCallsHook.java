// `cancel` calls `done`, which reads `T` early.
import java.util.concurrent.*;

class Ft extends FutureTask<String> {
    Ft() {
        super(() -> "");
    } /*@ requires true; @*/

    protected void done() {
        int n = C.T.length;
    }
}

class C {
    static {
        Future<String> f = new Ft();
        f.cancel(false); // error: escape
    }

    static final int[] T = new int[3];
}

class Main {
    /*@ requires true; @*/
    public static void main(String[] z) {
        int[] t = C.T;
    }
}
