// `cancel` calls `done` before `a` is set.
import java.util.concurrent.*;

final class Main extends FutureTask<String> {
    final int[] a; /*@ requires true; @*/

    Main() {
        super(() -> "");
        cancel(false); // error: escape
        a = new int[1];
    }

    /*@ requires true; @*/ public void done() {
        int n = a.length;
    } /*@ requires true; @*/

    public static void main(String[] z) {
        new Main();
    }
}
