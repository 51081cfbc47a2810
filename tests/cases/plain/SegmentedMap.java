// Each segment guards its own map.
import java.util.HashMap;
import java.util.Map;
import net.jcip.annotations.GuardedBy;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
final class Segmented<K, V> {
    private static final class Segment<K, V> {
        @GuardedBy("this") final Map<K, V> map = new HashMap<>();
    }
    private final Segment<K, V>[] segments;
    @SuppressWarnings("unchecked")
    Segmented(int n) {
        segments = new Segment[n];
        for (int i = 0; i < n; i++) segments[i] = new Segment<>();
    }
    private Segment<K, V> of(K key) { return segments[Math.floorMod(key.hashCode(), segments.length)]; }
    public V get(K key) { Segment<K, V> s = of(key); synchronized (s) { return s.map.get(key); } }
    public void put(K key, V v) { Segment<K, V> s = of(key); synchronized (s) { s.map.put(key, v); } }
    public int size() { int n = 0; for (Segment<K, V> s : segments) synchronized (s) { n += s.map.size(); } return n; }
}
