import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.*;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;

/** One call of the real method, with all that was seen of it. */
final class Trial {
    final Stub stub;
    final World world;
    final Object[] operands;
    Evaluator evaluator;
    /** For each operand, its contents before the call. */
    Object[][] before;
    /** The objects that the preconditions let the method write. */
    List<Object> writable;
    Object result;
    Throwable thrown;

    private final List<Sample> samples;

    Trial(Stub stub, World world, List<Sample> samples) {
        this.stub = stub;
        this.world = world;
        this.samples = samples;
        this.operands = world.operands = new Object[samples.size()];
    }

    /** Makes the operands, and tells whether the stub speaks of such a call. */
    boolean prepare() {
        try {
            for (int i = 0; i < operands.length; i++) {
                int known = world.probes.size();
                operands[i] = samples.get(i).make(world);
                for (Probe probe : world.probes.subList(known, world.probes.size())) {
                    probe.operand = i;
                }
            }
        } catch (Exception e) {
            // The samples do not fit together, as a TreeSet does not with elements that have no order.
            return false;
        }
        if (stub.type().isMarker() && !world.isMarked(operands[0], stub.type().name)
                || world.promised(operands[0]).stream().anyMatch(marker -> world.library.redeclares(marker, stub))) {
            return false;
        }
        if (monitor() >= 0 && operands[monitor()] == null) {
            return false;
        }
        evaluator = new Evaluator(world, stub, operands);
        for (Stub.Clause clause : stub.clauses()) {
            boolean isPrecondition = clause.keyword().equals("requires") || clause.keyword().equals("context");
            if (isPrecondition && !Boolean.TRUE.equals(evaluator.value(clause.condition()))) {
                return false;
            }
        }
        writable = new ArrayList<>(evaluator.writable);
        evaluator.rememberState();
        before = Arrays.stream(operands).map(Contents::of).toArray(Object[][]::new);
        return true;
    }

    void call(Watchdog watchdog) {
        enter(Probe.Phase.DURING);
        watchdog.enterCall();
        try {
            result = world.own(invoke());
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        } finally {
            watchdog.leaveCall();
            enter(Probe.Phase.CHECKING);
        }
    }

    Object invoke() throws InvocationTargetException {
        Object[] arguments = Arrays.copyOfRange(operands, 1, operands.length);
        try {
            if (!(stub.real() instanceof Method method)) {
                return ((Constructor<?>) stub.real()).newInstance(arguments);
            } else if (monitor() >= 0) {
                synchronized (operands[monitor()]) {
                    return invoke(method, arguments);
                }
            }
            return invoke(method, arguments);
        } catch (IllegalAccessException | InstantiationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** On JDK 25, {@code Method.invoke} mistakes what these methods throw for a bad argument of its own. */
    private Object invoke(Method method, Object[] arguments) throws IllegalAccessException, InvocationTargetException {
        if (!Modifier.isNative(method.getModifiers()) && method.getDeclaringClass() != Class.class) {
            return method.invoke(operands[0], arguments);
        }
        MethodHandle handle = MethodHandles.lookup().unreflect(method).asFixedArity();
        try {
            return handle.invokeWithArguments(stub.hasReceiver() ? operands : arguments);
        } catch (Throwable e) {
            throw new InvocationTargetException(e);
        }
    }

    /** The operand whose monitor the prover demands, or -1. */
    private int monitor() {
        if (stub.words(0, "Waits").contains("monitor") || stub.words(0, "Notifies").contains("monitor")) {
            return 0;
        }
        return stub.words(0, "Waits").contains("argument") ? 1 : -1;
    }

    /** Uses the receiver and the result as a program would, to draw out callbacks that they have kept. */
    @SuppressWarnings("unchecked")
    void useAfterwards() {
        enter(Probe.Phase.LATER);
        for (Object object : new Object[] {result, operands[0]}) {
            try {
                if (object instanceof BaseStream<?, ?> stream) {
                    stream.iterator().next();
                } else if (object instanceof Collection<?> collection) {
                    ((Collection<Object>) collection).addAll(world.elements);
                } else if (object instanceof Map<?, ?> map) {
                    world.elements.forEach(key -> ((Map<Object, Object>) map).put(key, key));
                } else if (object instanceof ThreadLocal<?> local) {
                    local.get();
                } else if (object instanceof Comparator<?> order && !Proxy.isProxyClass(order.getClass())) {
                    ((Comparator<Object>) order).compare("b", "b");
                }
            } catch (RuntimeException e) {
                // Only the callbacks are of interest here.
            }
        }
        enter(Probe.Phase.CHECKING);
    }

    private void enter(Probe.Phase phase) {
        world.probes.forEach(probe -> probe.phase = phase);
    }

    @Override
    public String toString() {
        String arguments = samples.stream().skip(1).map(Sample::name).collect(Collectors.joining(", ", "(", ")"));
        return stub.hasReceiver() ? samples.get(0).name() + " with " + arguments : arguments;
    }
}
