// A guarded list is swapped out and then used with no lock.
import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.GuardedBy;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
final class Batch {
    private final Object lock = new Object();
    @GuardedBy("lock") private List<String> items = new ArrayList<>();
    public void add(String s) { synchronized (lock) { items.add(s); } }
    public List<String> drain() { synchronized (lock) { List<String> old = items; items = new ArrayList<>(); return old; } }
    public int flush() { int n = 0; for (String s : drain()) n += s.length(); return n; }
}
