// A Hashtable's enumerations do not take its monitor.
import java.util.*;

@net.jcip.annotations.ThreadSafe
class Enumerations {
    private final Hashtable<String, String> table = new Hashtable<>();

    void put(String key) { table.put(key, key); }

    int locked() {
        int n = 0;
        synchronized (table) {
            for (Enumeration<String> keys = table.keys(); keys.hasMoreElements(); keys.nextElement()) n++;
        }
        return n;
    }

    String unlocked() {
        return table.elements().nextElement(); // error: permission
    }
}
