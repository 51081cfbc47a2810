// A list that is written under a lock is handed out; the write is many calls deep, so infer/operands must have no bound.
import java.util.ArrayList;
import java.util.List;

class Inbox {
    private final List<String> items = new ArrayList<>();

    synchronized void add() { pass0(items); }
    private static void pass0(List<String> list) { pass1(list); }
    private static void pass1(List<String> list) { pass2(list); }
    private static void pass2(List<String> list) { pass3(list); }
    private static void pass3(List<String> list) { list.add(""); }

    synchronized List<String> all() { return items; } // error: escape
}
