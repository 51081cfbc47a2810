// Entries of a map are not null, and writing one needs the whole map.
import java.util.*;
final class Use {
    //@ requires m != null;
    //@ context m.state(1);
    static void blank(HashMap<String, String> m) { for (var e : m.entrySet()) e.setValue(e.getKey()); }
    static void plain(Map<String, String> m) { for (var e : m.entrySet()) e.setValue(""); }
    static void loose(Map.Entry<String, String> e) { e.setValue(""); }
}
