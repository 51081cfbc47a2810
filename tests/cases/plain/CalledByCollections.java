// What a collection calls by itself is not checked, so it is listed if it needs something.
import java.util.*;

class MutableKey {
    int id;
    public int hashCode() { return id; }
    static void add(Set<MutableKey> keys, MutableKey key) { keys.add(key); }
}
class FrozenKey {
    final int id = Integer.parseInt("1");
    public int hashCode() { return id; }
    static void add(Set<FrozenKey> keys, FrozenKey key) { keys.add(key); }
}
class CountingCache extends LinkedHashMap<String, String> {
    int evictions;
    protected boolean removeEldestEntry(Map.Entry<String, String> eldest) { return evictions++ > 0; }
}
class QuietCache extends LinkedHashMap<String, String> {
    protected boolean removeEldestEntry(Map.Entry<String, String> eldest) { return size() > 9; }
}
