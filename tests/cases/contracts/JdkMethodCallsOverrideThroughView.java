// `add` on `this`, seen as a `Collection`, calls `addLast` before `a` is set.
import java.util.*;

final class Main extends ArrayDeque<String> {
    final int[] a;

    Main() {
        Collection<String> c = this;
        c.add("x"); // error: escape
        a = new int[1];
    }

    /*@ requires true; @*/ public void addLast(String s) {
        int n = a.length;
    }

    public static void main(String[] z) {
        new Main();
    }
}
