import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;

/** Stands for an object of the user's, and records what the JDK calls on it. */
final class Probe implements InvocationHandler {
    /** What the prober is doing. Only calls that it does not make itself are of interest. */
    enum Phase { CHECKING, DURING, LATER }

    record Event(Method method, boolean isOnCallingThread, Phase phase) {}

    /** What a probe that fails throws. */
    static final class Failure extends RuntimeException {
        final transient Probe probe;

        Failure(Probe probe) {
            super("thrown by a callback", null, false, false);
            this.probe = probe;
        }
    }

    interface Answer {
        Object to(Probe probe, Method method, Object[] arguments) throws Exception;
    }

    /** The position of the operand that is this probe, or holds it. */
    int operand = -1;
    volatile Phase phase = Phase.CHECKING;

    private final Thread caller = Thread.currentThread();
    private final List<Event> events = new ArrayList<>();
    private final Answer answer;

    private Probe(Answer answer) {
        this.answer = answer;
    }

    static Object make(World world, Answer answer, Class<?>... interfaces) {
        var probe = new Probe(answer);
        // An answer may hold a probe, and be made on any thread. Only those among the operands are judged.
        if (Thread.currentThread() == world.caller) {
            world.probes.add(probe);
        }
        return Proxy.newProxyInstance(Probe.class.getClassLoader(), interfaces, probe);
    }

    /** Orders any objects without calling a probe, which would be taken for the JDK's doing. */
    static int compare(Object left, Object right) {
        return label(left).compareTo(label(right));
    }

    private static String label(Object object) {
        return object instanceof Proxy ? "probe" : String.valueOf(object);
    }

    synchronized List<Event> events() {
        return List.copyOf(events);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        synchronized (this) {
            boolean isOnCaller = Thread.currentThread() == caller;
            // A sort calls its comparator thousands of times, and the first few tell all.
            if ((phase != Phase.CHECKING || !isOnCaller) && events.stream().filter(event -> event.phase == phase).count() < 12) {
                events.add(new Event(method, isOnCaller, phase));
            }
        }
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> 7;
                default -> "probe";
            };
        }
        return Modifier.isAbstract(method.getModifiers()) ? answer.to(this, method, arguments)
                : InvocationHandler.invokeDefault(proxy, method, arguments);
    }
}
