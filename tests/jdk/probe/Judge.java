import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds what a trial saw to its stub. */
final class Judge {
    /** What the docs leave outside the proof. */
    private static final List<Class<?>> LEFT_OUT = List.of(ConcurrentModificationException.class, RejectedExecutionException.class,
            SecurityException.class);
    private static final Set<String> TOO_LARGE = Set.of("BigInteger would overflow supported range", "Maximum permit count exceeded");
    private static final Set<String> COMPARING = Set.of("equals", "hashCode", "compareTo");

    private final Trial trial;
    private final Stub stub;
    private final World world;
    private final Report report;

    Judge(Trial trial, Report report) {
        this.trial = trial;
        this.stub = trial.stub;
        this.world = trial.world;
        this.report = report;
    }

    void judge() {
        // No proof speaks of running out of memory or stack.
        if (trial.thrown instanceof VirtualMachineError) {
            return;
        }
        if (!stub.isSilent()) {
            checkWrites();
        }
        if (trial.thrown != null) {
            checkThrow();
        } else {
            checkResult();
            checkEnsures();
            checkPurity();
        }
        if (!world.probes.isEmpty()) {
            trial.useAfterwards();
            world.probes.stream().filter(probe -> probe.operand > 0).forEach(this::checkCallbacks);
        }
    }

    private void checkThrow() {
        Throwable thrown = trial.thrown;
        if (stub.mayThrowAnything() || isLeftOut(thrown)) {
            return;
        }
        List<Class<?>> declared = new ArrayList<>(List.of(stub.real().getExceptionTypes()));
        boolean isAllowed = false;
        for (Stub.Clause clause : stub.clauses()) {
            Class<?> type = clause.thrown() == null ? null : stub.type().resolve(clause.thrown());
            declared.remove(type);
            if (type != null && type.isInstance(thrown)) {
                isAllowed |= mayHold(clause);
            }
        }
        if (!isAllowed && declared.stream().noneMatch(type -> type.isInstance(thrown))) {
            fault("throws " + (thrown instanceof Probe.Failure ? "what a callback throws" : thrown.getClass().getSimpleName()));
        }
    }

    private boolean isLeftOut(Throwable thrown) {
        if (thrown instanceof Probe.Failure failure) {
            // jverify passes on what a callback throws, and takes a stored comparator to throw nothing.
            return stub.has(failure.probe.operand, "Callback") || stub.has(failure.probe.operand, "Later");
        }
        if (thrown instanceof IllegalMonitorStateException) {
            // The prover itself demands the lock.
            return stub.words(0, "Releases").contains("lock");
        } else if (thrown instanceof ClassCastException && isOfCollection()) {
            // Among enums or entries, samples of other elements make a call that javac would refuse.
            return world.elements != World.LETTERS || hasElementsWithNoCommonOrder();
        }
        return LEFT_OUT.stream().anyMatch(type -> type.isInstance(thrown)) || TOO_LARGE.contains(String.valueOf(thrown.getMessage()));
    }

    /** The order of a collection's elements is taken not to throw. */
    private boolean hasElementsWithNoCommonOrder() {
        StackTraceElement[] trace = trial.thrown.getStackTrace();
        return trace.length > 0 && trace[0].getMethodName().equals("compareTo")
                || String.valueOf(trial.thrown.getMessage()).contains("cast to class java.lang.Comparable");
    }

    private void checkEnsures() {
        trial.evaluator.learn(trial.result);
        for (Stub.Clause clause : stub.clauses()) {
            if (clause.keyword().equals("ensures") && !mayHold(clause)) {
                fault("breaks `" + clause.text() + "`");
            }
        }
    }

    private boolean mayHold(Stub.Clause clause) {
        Object value = trial.evaluator.value(clause.condition());
        report.evaluated(stub, clause, value instanceof Boolean);
        return !Boolean.FALSE.equals(value);
    }

    private void checkResult() {
        Object result = trial.result;
        if (stub.has(0, "Shared") && result == null) {
            fault("is @Shared, but returns null");
        }
        for (int i = 0; i < stub.operandCount(); i++) {
            Object operand = trial.operands[i];
            String name = stub.operandNames().get(i);
            if (stub.has(i, "Returned") && result != operand) {
                fault("does not return `" + name + "`, which is @Returned");
            }
            boolean mayReuse = stub.words(i, "View").contains("or itself") && world.isMarked(operand, "jverify.Unmodifiable");
            if (stub.has(i, "View") && (result == null || result == operand && !mayReuse)) {
                fault("is a @View of `" + name + "`, but returns " + (result == null ? "null" : "that itself"));
            }
            if (stub.has(0, "Fresh") && result != null && result == operand) {
                fault("is @Fresh, but returns `" + name + "`");
            }
        }
        if (stub.has(0, "Fresh") && stub.real() instanceof Method && result != null && !hasNoState(result) && repeats() && result == again()) {
            fault("is @Fresh, but returns the same object twice");
        }
    }

    private void checkPurity() {
        if (stub.isPure()) {
            Object second = again();
            if (((Method) stub.real()).getReturnType().isPrimitive() ? !trial.result.equals(second) : trial.result != second) {
                fault("is pure, but a second call gives another result");
            }
        }
    }

    /** A second call would be a late one for a probe, and might block. */
    private boolean repeats() {
        return world.probes.isEmpty() && !Watchdog.mayBlock(stub);
    }

    private Object again() {
        try {
            return world.own(trial.invoke());
        } catch (java.lang.reflect.InvocationTargetException e) {
            return e;
        }
    }

    private void checkWrites() {
        for (int i = 0; i < stub.operandCount(); i++) {
            Object operand = trial.operands[i];
            if (trial.before[i] != null && !isThreadSafe(operand) && !mayWrite(operand) && Contents.differ(trial.before[i], Contents.of(operand))) {
                fault("changes `" + stub.operandNames().get(i) + "` without the permission to write it");
            }
        }
    }

    private boolean mayWrite(Object object) {
        Stream<Object> annotated = IntStream.range(0, stub.operandCount())
                .filter(i -> stub.has(i, "Writes") || stub.has(i, "Takes")).mapToObj(i -> trial.operands[i]);
        return Stream.concat(annotated, trial.writable.stream()).anyMatch(written -> world.root(written) == world.root(object));
    }

    private boolean isThreadSafe(Object object) {
        Object root = world.root(object);
        return root.getClass().getPackageName().equals("java.util.concurrent") || root instanceof Vector || world.isMarked(root, "jverify.Shared");
    }

    private void checkCallbacks(Probe probe) {
        int operand = probe.operand;
        String name = "`" + stub.operandNames().get(operand) + "`";
        boolean isImmediate = stub.has(operand, "Callback") || stub.has(operand, "Printed");
        List<Probe.Event> events = probe.events();
        for (Probe.Event event : events) {
            boolean isDuring = event.phase() == Probe.Phase.DURING;
            if ((isImmediate || stub.has(operand, "Later")) && !event.isOnCallingThread()) {
                fault("calls " + name + " on another thread");
            } else if (isImmediate && !isDuring) {
                fault("calls " + name + " after it has returned");
            } else if (isDuring && !mayCall(operand, event.method())) {
                fault("calls " + event.method().getName() + " of " + name + ", which no annotation names");
            }
        }
        if (stub.has(operand, "Forks") && events.size() > 1) {
            fault("@Forks " + name + ", but calls it more than once");
        }
    }

    private boolean mayCall(int operand, Method method) {
        String name = method.getName();
        if (stub.has(operand, "Compares") && COMPARING.contains(name)
                || stub.has(operand, "Printed") && (name.equals("toString") || stub.words(operand, "Printed").contains(name))) {
            return true;
        } else if (stub.has(operand, "Callback")) {
            List<String> named = stub.words(operand, "Callback");
            return named.isEmpty() ? Modifier.isAbstract(method.getModifiers()) : named.contains(name);
        } else if (Stream.of("Printed", "Compares", "Inspects", "Target").anyMatch(annotation -> stub.has(operand, annotation))) {
            return false;
        }
        // With no annotation, an Object is only kept, and anything else is @Concurrent.
        Class<?> type = stub.real().getParameterTypes()[operand - 1];
        boolean isKept = type == Object.class || type == Object[].class;
        return !isKept || stub.isSilent() || stub.has(0, "Unknown") || stub.has(operand, "Concurrent")
                || isOfCollection() && (COMPARING.contains(name) || name.equals("toString"));
    }

    private boolean isOfCollection() {
        Class<?> owner = stub.type().real;
        return Collection.class.isAssignableFrom(owner) || Map.class.isAssignableFrom(owner) || owner == Collections.class || owner == Arrays.class;
    }

    /** There is nothing to race on in such an object, so the JDK may share it. */
    private static boolean hasNoState(Object object) {
        return object.getClass().getName().startsWith("java.util.Collections$Empty")
                || object.getClass().isArray() && java.lang.reflect.Array.getLength(object) == 0;
    }

    private void fault(String what) {
        report.fault(stub, what, trial);
    }
}
