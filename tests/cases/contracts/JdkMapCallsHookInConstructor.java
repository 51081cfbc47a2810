// `put` calls `removeEldestEntry` before `a` is set.
import java.util.*;

final class Main extends LinkedHashMap<String, String> {
    final int[] a;

    Main() {
        put("a", "b"); // error: escape
        a = new int[1];
    }

    /*@ requires true; @*/ protected boolean removeEldestEntry(Map.Entry<String, String> e) {
        return a.length < 0;
    }

    public static void main(String[] z) {
        new Main();
    }
}
