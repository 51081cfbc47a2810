import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;

/** The objects of one trial, and what the stubs have promised of them: markers and ghost fields. */
final class World {
    static final List<Object> LETTERS = List.of("b", "d", "f", "a", "z");

    final Library library;
    final Thread caller = Thread.currentThread();
    /** What the trial's collections hold: the first three are in them, in order, and the last two lie outside. */
    List<Object> elements = LETTERS;
    /** The operands of the call, as far as they have been made. */
    Object[] operands;
    final List<Probe> probes = new ArrayList<>();

    private final Map<Object, Set<String>> promised = new IdentityHashMap<>(4);
    private final Map<Object, Map<String, Object>> ghosts = new IdentityHashMap<>(4);
    private final List<Object> made = new ArrayList<>();

    World(Library library) {
        this.library = library;
    }

    /** Calls a method, a static one if the target is a class, and learns what its stub promises of the result. */
    @SuppressWarnings("unchecked")
    <T> T call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        Class<?> type = target instanceof Class<?> named ? named : target.getClass();
        Stub stub = library.select(type, name, arguments);
        if (stub == null) {
            return (T) library.publicMethod(type, name, arguments).invoke(target, arguments);
        }
        Object result = ((Method) stub.real()).invoke(target, arguments);
        Object[] all = new Object[arguments.length + 1];
        all[0] = target;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        new Evaluator(this, stub, all).learn(result);
        return (T) result;
    }

    void mark(Object object, String marker) {
        library.implied(marker).forEach(promised.computeIfAbsent(object, key -> new HashSet<>())::add);
    }

    Set<String> promised(Object object) {
        return promised.getOrDefault(object, Set.of());
    }

    boolean isMarked(Object object, String marker) {
        return object != null && (promised(object).contains(marker) || library.markersOf(object.getClass()).contains(marker));
    }

    /** Ghost fields are final, so the first promise stands, and a later one that differs is false. */
    void setGhost(Object object, String field, Object value) {
        Map<String, Object> fields = ghosts.computeIfAbsent(object, key -> new HashMap<>());
        if (!fields.containsKey(field)) {
            fields.put(field, value);
        }
    }

    Object ghost(Object object, String field) {
        return ghosts.getOrDefault(object, Map.of()).getOrDefault(field, Evaluator.UNKNOWN);
    }

    /** The object whose state a view works on, through any number of views. */
    Object root(Object object) {
        Object source = ghost(object, "source");
        return source == Evaluator.UNKNOWN || source == object ? object : root(source);
    }

    /** Remembers an object that may own threads. */
    <T> T own(T object) {
        made.add(object);
        return object;
    }

    void stopThreads() {
        for (Object object : made) {
            if (object instanceof ExecutorService pool && pool != ForkJoinPool.commonPool()) {
                pool.shutdownNow();
            } else if (object instanceof Timer timer) {
                timer.cancel();
            }
        }
    }
}
