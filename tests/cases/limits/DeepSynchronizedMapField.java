// A field's wrapped keys of a synchronized map are iterated without the monitor; past MAX_DEPTH in verify/model/finals.
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
class Registry {
    private final Map<String, String> names = Collections.synchronizedMap(new HashMap<>());
    private final Set<String> keys = Collections.unmodifiableSet(Collections.unmodifiableSet(Collections.unmodifiableSet(
        Collections.unmodifiableSet(Collections.unmodifiableSet(names.keySet())))));

    void put(String key) { names.put(key, key); }

    int count() {
        int count = 0;
        for (String key : keys) count++; // error: permission
        return count;
    }
}
