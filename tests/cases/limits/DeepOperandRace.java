// A list is read while a thread adds to it; the write is many calls deep, so infer/operands must have no bound.
import java.util.ArrayList;
import java.util.List;

class Inbox {
    private final List<String> items = new ArrayList<>();

    synchronized void add() { pass0(items); }
    private static void pass0(List<String> list) { pass1(list); }
    private static void pass1(List<String> list) { pass2(list); }
    private static void pass2(List<String> list) { pass3(list); }
    private static void pass3(List<String> list) { list.add(""); }

    int run() {
        new Thread(() -> add()).start();
        return items.size(); // error-somewhere: permission
    }
}
