// Two objects guard one list, each with its own monitor.
import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.GuardedBy;

final class Bag {
    @GuardedBy("this") private final List<String> items;
    Bag(List<String> items) { this.items = items; }
    synchronized void add() { items.add("x"); }
    static void race() {
        List<String> l = new ArrayList<>();
        Bag a = new Bag(l), b = new Bag(l); // error: permission|precondition
        new Thread(a::add).start();
        b.add();
    }
}
