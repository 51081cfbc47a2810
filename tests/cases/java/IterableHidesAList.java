// A list that is read as a plain Iterable still needs a share of its state.
import java.util.*;
final class Walk {
    static int count(Iterable<String> xs) { int n = 0; for (String x : xs) n++; return n; }
    static void race() {
        List<String> l = new ArrayList<>();
        new Thread(() -> l.add("a")).start();
        count(l); // error: permission|precondition
    }
}
