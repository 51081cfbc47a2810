import java.util.*;
import java.util.concurrent.*;
import net.jcip.annotations.*;

@ThreadSafe
class Ring<E> {
    @GuardedBy("this") private final E[] slots;
    @GuardedBy("this") private int at;
    int pause = 60;
    @SuppressWarnings("unchecked") Ring(int n) { slots = (E[]) new Object[n]; }
    void put(E e) throws InterruptedException { store(e); Thread.sleep(pause); }
    private synchronized void store(E e) { int i = at; slots[i] = e; at = ++i == slots.length ? 0 : i; }
}
@ThreadSafe
class Tuned {
    int pause = 60;
    int pause() { return pause; } // error: permission
}
class Tuner { static void tune(Tuned tuned) { tuned.pause = 1; } }

@ThreadSafe
class UniqueVector<E> extends Vector<E> {
    synchronized void addOnce(E e) { if (!contains(e)) add(e); }
}
@ThreadSafe
class UniqueList<E> extends ArrayList<E> {
    void addOnce(E e) { if (!contains(e)) add(e); } // error: permission
}

interface Lookup { String find(String key); }
class Remembering implements Lookup {
    private final Map<String, String> known = new HashMap<>();
    private final Lookup inner;
    Remembering(Lookup inner) { this.inner = inner; }
    public synchronized String find(String key) {
        if (!known.containsKey(key)) known.put(key, inner.find(key));
        return known.get(key);
    }
}

class Loader {
    private final FutureTask<String> task = new FutureTask<>(() -> load());
    private final Thread thread = new Thread(task);
    String load() { return "x"; }
    void start() { thread.start(); }
    String get() throws Exception { return task.get(); }
}
class EagerLoader {
    private final FutureTask<String> task = new FutureTask<>(() -> load());
    private final String name;
    EagerLoader() { task.run(); name = "x"; } // error: escape
    String load() { return name; }
}
class RacyLoader {
    int loads;
    FutureTask<Integer> task() { return new FutureTask<>(() -> loads++); } // error: permission
}

class Counted { int changes; }
class Locked extends Counted { synchronized void change() { changes++; } }
class Unlocked extends Counted { void change() { changes++; } }
class Both {
    static void run(Locked locked) {
        new Thread(locked::change).start();
        locked.changes++; // error: permission
    }
}

class Key {
    int id;
    public int hashCode() { return id; }
    static void writtenMeanwhile(Key key) {
        Map<Key, String> map = new ConcurrentHashMap<>();
        new Thread(() -> map.put(key, "x")).start();
        key.id = 3; // error: permission
    }
    static void writtenBefore(Key key) {
        Map<Key, String> map = new ConcurrentHashMap<>();
        key.id = 3;
        new Thread(() -> map.put(key, "x")).start();
    }
}

@ThreadSafe
class Digits {
    private final int[] copied, kept;
    Digits(int[] digits) { copied = digits.clone(); kept = digits; }
    int copied(int i) { return copied[i]; }
    int kept(int i) { return kept[i]; } // error: permission
}

enum Fill {
    ZEROS { void apply(int[] a) { Arrays.fill(a, 0); } },
    ONES { void apply(int[] a) { Arrays.fill(a, 1); } };
    abstract void apply(int[] a);

    static void alone(Fill fill) { new Thread(() -> fill.apply(new int[2])).start(); }
    static void together(Fill fill, int[] a) {
        new Thread(() -> fill.apply(a)).start();
        fill.apply(a); // error: permission
    }
}
@ThreadSafe
class Backlog {
    private final BlockingDeque<String> waiting = new LinkedBlockingDeque<>();
    String next() throws InterruptedException { waiting.addFirst("x"); return waiting.take(); }
}
