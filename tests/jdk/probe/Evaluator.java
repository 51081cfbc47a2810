import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.locks.Lock;

/**
 * Evaluates the clauses of a stub for one call. The logic has three values: whatever cannot be evaluated is
 * {@link #UNKNOWN}, which never fails a stub.
 */
final class Evaluator {
    static final Object UNKNOWN = new Object();
    /** Quantified variables run from -1 to this, which is more than any sample array has elements. */
    private static final int LONGEST_RANGE = 70;
    private static final Set<String> PERMISSIONS = Set.of("state", "Perm", "cursor", "inv", "preFork", "postJoin", "Join");
    /** Markers that only take exceptions away, so that an object without the promise may as well lack them. */
    private static final Set<String> ABILITIES = Set.of("jverify.Modifiable", "jverify.AcceptsNull");
    private static final Numbers.Int WHOLE = new Numbers.Int(1);

    /** A ghost {@code seq<int>}, which is compared by content. */
    private record Chars(String text) {}

    /** The objects of which the clauses so far have asked for the whole permission. */
    final List<Object> writable = new ArrayList<>();

    private final World world;
    private final Stub stub;
    private final Object[] operands;
    private final Map<String, Object> variables = new HashMap<>();
    private final Map<Expr, Object> oldCalls = new IdentityHashMap<>(4);
    private final Map<Object, Object> oldArrays = new IdentityHashMap<>(4);
    private boolean isOld;

    Evaluator(World world, Stub stub, Object[] operands) {
        this.world = world;
        this.stub = stub;
        this.operands = operands;
        variables.put("this", stub.hasReceiver() ? operands[0] : UNKNOWN);
        Class<?>[] types = stub.real().getParameterTypes();
        for (int i = 1; i < operands.length; i++) {
            variables.put(stub.operandNames().get(i), typed(types[i - 1], operands[i]));
        }
    }

    /** Saves what {@code \old} will ask for. */
    void rememberState() {
        stub.clauses().forEach(clause -> rememberCalls(clause.condition(), false));
        for (Object operand : operands) {
            if (operand != null && operand.getClass().isArray()) {
                oldArrays.put(operand, Contents.copyOfArray(operand));
            }
        }
    }

    private void rememberCalls(Expr expr, boolean isUnderOld) {
        if (isUnderOld && expr.kind() == Expr.Kind.CALL) {
            oldCalls.put(expr, value(expr));
        }
        expr.parts().forEach(part -> rememberCalls(part, isUnderOld || expr.is("\\old")));
    }

    /** Binds the result, and takes the stub's word for its markers and ghost fields, which only stubs define. */
    void learn(Object result) {
        if (stub.real() instanceof Method method) {
            variables.put("\\result", typed(method.getReturnType(), result));
        } else {
            variables.put("this", result);
        }
        if (result != null && stub.has(0, "Shared")) {
            world.mark(result, "jverify.Shared");
        }
        for (int i = 0; i < operands.length; i++) {
            if (result != null && result != operands[i] && stub.has(i, "View")) {
                world.mark(result, stub.words(i, "View").contains("or itself") ? "jverify.Unmodifiable" : "jverify.View");
                world.setGhost(result, "source", operands[i]);
            }
        }
        stub.clauses().stream().filter(clause -> clause.keyword().equals("ensures")).forEach(clause -> assume(clause.condition()));
    }

    private void assume(Expr expr) {
        if (expr.is("&&")) {
            expr.parts().forEach(this::assume);
        } else if (expr.is("==>") || expr.is("?")) {
            if (value(expr.part(0)) instanceof Boolean holds && (holds || expr.is("?"))) {
                assume(expr.part(holds ? 1 : 2));
            }
        } else if (expr.kind() == Expr.Kind.INSTANCEOF && marker(expr.text()) != null) {
            known(expr.part(0)).ifPresent(object -> world.mark(object, marker(expr.text())));
        } else if (expr.is("==") && value(expr.part(0)) == UNKNOWN) {
            Expr field = expr.part(0);
            if (field.kind() == Expr.Kind.FIELD || field.kind() == Expr.Kind.NAME) {
                known(field.parts().isEmpty() ? Expr.THIS : field.part(0))
                        .ifPresent(object -> world.setGhost(object, field.text(), value(expr.part(1))));
            }
        }
    }

    private Optional<Object> known(Expr expr) {
        return Optional.ofNullable(value(expr)).filter(value -> value != UNKNOWN);
    }

    Object value(Expr expr) {
        return switch (expr.kind()) {
            case NUMBER -> expr.text().contains(".") ? new Numbers.Real(Double.parseDouble(expr.text()))
                    : new Numbers.Int(new java.math.BigInteger(expr.text()));
            case NAME -> name(expr.text());
            case FIELD -> field(expr);
            case CALL -> isOld ? oldCalls.getOrDefault(expr, UNKNOWN) : call(expr);
            case OPERATOR -> operator(expr);
            case CAST -> Numbers.PRIMITIVES.contains(expr.text())
                    ? Numbers.cast(expr.text(), value(expr.part(0))) : value(expr.part(0));
            case INSTANCEOF -> isInstance(value(expr.part(0)), expr.text());
            case TYPE -> Objects.requireNonNullElse(stub.type().resolve(expr.text()), UNKNOWN);
            case FORALL, EXISTS -> quantifier(expr);
        };
    }

    private Object name(String name) {
        return switch (name) {
            case "true" -> true;
            case "false" -> false;
            case "null" -> null;
            default -> {
                if (variables.containsKey(name)) {
                    yield variables.get(name);
                }
                yield Character.isUpperCase(name.charAt(0)) ? constant(stub.type().real, name) : ghost(variables.get("this"), name);
            }
        };
    }

    private Object field(Expr expr) {
        Class<?> owner = className(expr.part(0));
        if (owner != null) {
            return constant(owner, expr.text());
        }
        Object object = value(expr.part(0));
        return object != null && object.getClass().isArray() ? new Numbers.Int(Array.getLength(object)) : ghost(object, expr.text());
    }

    private Class<?> className(Expr expr) {
        return expr.kind() == Expr.Kind.NAME && Character.isUpperCase(expr.text().charAt(0)) ? stub.type().resolve(expr.text()) : null;
    }

    private static Object constant(Class<?> owner, String name) {
        try {
            Field field = owner.getField(name);
            return typed(field.getType(), field.get(null));
        } catch (ReflectiveOperationException e) {
            return UNKNOWN;
        }
    }

    /** Some ghost fields mirror real state; the rest are what the stubs have said. */
    private Object ghost(Object object, String name) {
        if (object instanceof String text && name.equals("chars")) {
            return new Chars(text);
        } else if (object instanceof Optional<?> optional && name.equals("content")) {
            return optional.orElse(null);
        } else if (object instanceof Enum<?> constant && name.equals("position")) {
            return new Numbers.Int(constant.ordinal());
        }
        return world.ghost(object, name);
    }

    /** The full name of a marker, or null for any other type. */
    private String marker(String written) {
        if (written.startsWith("jverify.")) {
            return written;
        }
        return stub.type().isMarker() && stub.type().resolve(written) == null ? "jverify." + written : null;
    }

    private Object isInstance(Object object, String written) {
        String type = marker(written);
        if (object == null || object == UNKNOWN) {
            return object == null ? false : UNKNOWN;
        } else if (type == null) {
            Class<?> real = stub.type().resolve(written);
            return real == null ? UNKNOWN : real.isInstance(object);
        } else if (world.isMarked(object, type)) {
            return true;
        }
        // jverify can rule a marker out only for an object whose exact class it knows, which a view's is not.
        boolean isExact = world.library.stubOf(object.getClass()) != null && world.promised(object).isEmpty() && !type.equals("jverify.Mutable");
        return isExact || ABILITIES.contains(type) ? false : UNKNOWN;
    }

    private Object call(Expr expr) {
        String name = expr.text();
        Class<?> owner = className(expr.part(0));
        Object receiver = owner == null ? value(expr.part(0)) : null;
        Object[] arguments = expr.parts().stream().skip(1).map(this::value).toArray();
        if (PERMISSIONS.contains(name)) {
            Object subject = Character.isUpperCase(name.charAt(0)) ? arguments[0] : receiver;
            if (arguments.length > 0 && WHOLE.equals(arguments[arguments.length - 1])) {
                writable.add(subject);
            }
            return true;
        } else if (Arrays.asList(arguments).contains(UNKNOWN)) {
            return UNKNOWN;
        } else if (name.equals("idle") && arguments[0] instanceof Thread thread) {
            return thread.getState() == Thread.State.NEW;
        } else if (name.equals("held") && arguments[0] != null) {
            return arguments[0] instanceof Lock lock ? callReal(lock.getClass(), lock, "isHeldByCurrentThread", new Object[0])
                    : Thread.holdsLock(arguments[0]);
        }
        StubType.Function function = stub.type().functions.get(name);
        if (function != null) {
            Map<String, Object> outer = new HashMap<>(variables);
            for (int i = 0; i < arguments.length; i++) {
                variables.put(function.parameters().get(i), arguments[i]);
            }
            Object result = value(function.body());
            variables.putAll(outer);
            return result;
        }
        return owner == null && (receiver == null || receiver == UNKNOWN) ? UNKNOWN
                : callReal(owner == null ? receiver.getClass() : owner, receiver, name, arguments);
    }

    private Object callReal(Class<?> type, Object receiver, String name, Object[] arguments) {
        try {
            Object[] boxed = Arrays.stream(arguments).map(it -> it instanceof Numbers.Int number ? number.value().intValueExact() : it).toArray();
            Method method = world.library.publicMethod(type, name, boxed);
            return typed(method.getReturnType(), method.invoke(receiver, boxed));
        } catch (ReflectiveOperationException | RuntimeException e) {
            return UNKNOWN;
        }
    }

    private Object operator(Expr expr) {
        if (expr.is("\\old")) {
            boolean wasOld = isOld;
            isOld = true;
            Object old = value(expr.part(0));
            isOld = wasOld;
            return old;
        }
        Object left = value(expr.part(0));
        return switch (expr.text()) {
            case "!" -> not(left);
            case "&&" -> Boolean.FALSE.equals(left) ? left : and(left, value(expr.part(1)));
            case "||" -> Boolean.TRUE.equals(left) ? left : not(and(not(left), not(value(expr.part(1)))));
            case "==>" -> Boolean.FALSE.equals(left) ? true : not(and(left, not(value(expr.part(1)))));
            case "?" -> left instanceof Boolean holds ? value(expr.part(holds ? 1 : 2)) : agreed(value(expr.part(1)), value(expr.part(2)));
            case "==", "<==>" -> same(left, value(expr.part(1)));
            case "!=" -> not(same(left, value(expr.part(1))));
            case "[]" -> element(isOld ? oldArrays.get(left) : left, value(expr.part(1)));
            case "|" -> left instanceof Chars chars ? new Numbers.Int(chars.text.length()) : UNKNOWN;
            case "\\typeof" -> left == null || left == UNKNOWN ? UNKNOWN : left.getClass();
            default -> Numbers.apply(expr.text(), left, value(expr.part(1)));
        };
    }

    private Object quantifier(Expr expr) {
        boolean isAll = expr.kind() == Expr.Kind.FORALL;
        Object all = true;
        for (int i = -1; i <= LONGEST_RANGE && !Boolean.FALSE.equals(all); i++) {
            variables.put(expr.text(), new Numbers.Int(i));
            Object inRange = value(expr.part(0));
            if (!Boolean.FALSE.equals(inRange)) {
                Object body = value(expr.part(1));
                all = and(all, not(and(inRange, isAll ? not(body) : body)));
                // The range goes on beyond what was tried.
                all = i == -1 || i == LONGEST_RANGE ? and(all, UNKNOWN) : all;
            }
        }
        variables.remove(expr.text());
        return isAll ? all : not(all);
    }

    private static Object element(Object sequence, Object index) {
        Object array = sequence instanceof Chars chars ? chars.text.toCharArray() : sequence;
        if (array == null || !array.getClass().isArray() || !(index instanceof Numbers.Int number) || number.value().bitLength() > 31) {
            return UNKNOWN;
        }
        int at = number.value().intValue();
        return at < 0 || at >= Array.getLength(array) ? UNKNOWN : typed(array.getClass().componentType(), Array.get(array, at));
    }

    private static Object same(Object left, Object right) {
        if (left == UNKNOWN || right == UNKNOWN) {
            return UNKNOWN;
        } else if (Numbers.isNumber(left) || Numbers.isNumber(right)) {
            return Numbers.apply("==", Numbers.unbox(left), Numbers.unbox(right));
        }
        return left instanceof Boolean || left instanceof Chars ? left.equals(right) : left == right;
    }

    private static Object agreed(Object left, Object right) {
        return Boolean.TRUE.equals(same(left, right)) ? left : UNKNOWN;
    }

    private static Object not(Object value) {
        return value instanceof Boolean holds ? !holds : UNKNOWN;
    }

    private static Object and(Object left, Object right) {
        if (Boolean.FALSE.equals(left) || Boolean.FALSE.equals(right)) {
            return false;
        }
        return left instanceof Boolean && right instanceof Boolean ? true : UNKNOWN;
    }

    private static Object typed(Class<?> type, Object value) {
        return type.isPrimitive() ? Numbers.unbox(value) : value;
    }
}
