import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the values to try for each operand of a stub, ordinary ones first. All are well typed, generics included. */
final class Arguments {
    private final Catalogue catalogue;
    private final Stub stub;

    Arguments(Catalogue catalogue, Stub stub) {
        this.catalogue = catalogue;
        this.stub = stub;
    }

    List<Sample> forOperand(int position) {
        if (position == 0) {
            return stub.hasReceiver() ? catalogue.instancesOf(stub.type().real) : List.of(Sample.NULL);
        }
        Type type = stub.real().getGenericParameterTypes()[position - 1];
        Class<?> raw = stub.real().getParameterTypes()[position - 1];
        if (raw.isPrimitive()) {
            return primitives(raw, Limits.takesHugeNumbers(stub));
        }
        List<Sample> samples = new ArrayList<>(of(type));
        samples.add(Sample.NULL);
        // Set.of and Map.of refuse the same element twice.
        if (raw == Object.class && stub.signature().startsWith("of(") && !isOfEnums()) {
            samples.add(0, Sample.of("element " + position));
        }
        for (int i = stub.hasReceiver() ? 0 : 1; i < position; i++) {
            int earlier = i;
            boolean fits = i == 0 ? !(type instanceof TypeVariable) && raw.isAssignableFrom(stub.type().real)
                    : raw == stub.real().getParameterTypes()[i - 1] && !(type instanceof TypeVariable);
            if (fits) {
                samples.add(new Sample(stub.operandNames().get(i), world -> world.operands[earlier]));
            }
        }
        return samples;
    }

    static List<Sample> primitives(Class<?> type, boolean withHuge) {
        Stream<Object> values = switch (type.getName()) {
            case "boolean" -> Stream.of(true, false);
            case "char" -> Stream.of('a', '1', ' ', '\0', '\ud83d', '\uffff');
            case "byte" -> Stream.of((byte) 1, (byte) 0, (byte) -1, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case "short" -> Stream.of((short) 1, (short) 0, (short) -1, Short.MIN_VALUE, Short.MAX_VALUE);
            // 3 is the size of most samples.
            case "int" -> Stream.concat(Stream.of(1, 2, 0, -1, 3, 4, 64), withHuge ? Stream.of(Integer.MIN_VALUE, Integer.MAX_VALUE) : Stream.of());
            case "long" -> Stream.concat(Stream.of(1L, 2L, 0L, -1L), withHuge ? Stream.of(1L << 31, Long.MIN_VALUE, Long.MAX_VALUE) : Stream.of());
            case "float" -> Stream.of(0.75f, 2f, 0f, -0f, -1f, Float.NaN, Float.POSITIVE_INFINITY);
            case "double" -> Stream.of(0.75, 2.0, 0.0, -0.0, -1.0, Double.NaN, Double.MAX_VALUE, Double.NEGATIVE_INFINITY);
            default -> Stream.of();
        };
        return values.map(Sample::of).toList();
    }

    private List<Sample> of(Type type) {
        Class<?> raw = erase(type);
        if (raw.isPrimitive()) {
            return primitives(raw, true);
        } else if (raw.isArray()) {
            return arrays(type instanceof GenericArrayType array ? array.getGenericComponentType() : raw.componentType());
        } else if (type instanceof TypeVariable && (raw == Object.class || raw == Comparable.class || raw == Enum.class && isOfEnums())) {
            return raw == Enum.class ? elements() : concat(elements(), List.of(objectProbe(Comparable.class)));
        } else if (raw == Object.class) {
            return concat(elements(), anyObjects());
        } else if (raw == CharSequence.class) {
            return concat(catalogue.instancesOf(raw), List.of(objectProbe(raw)));
        } else if (raw == Class.class && erase(typeArgument(type, 0)) == Enum.class) {
            return List.of(Sample.of(TimeUnit.class));
        } else if (Iterable.class.isAssignableFrom(raw) && !erase(typeArgument(type, 0)).isAssignableFrom(String.class) && !isOfEnums()) {
            return raw.isAssignableFrom(ArrayList.class) ? lists(typeArgument(type, 0))
                    : catalogue.instancesOf(raw).stream().filter(sample -> sample.name().startsWith("empty ")).toList();
        } else if (raw.isAnnotationPresent(FunctionalInterface.class) && !raw.getPackageName().startsWith("java.time")
                || raw == java.util.concurrent.ThreadFactory.class || raw == java.util.concurrent.RejectedExecutionHandler.class) {
            return functions(type);
        }
        return catalogue.instancesOf(raw);
    }

    boolean isOfEnums() {
        return stub.type().real == EnumSet.class || stub.type().real == EnumMap.class;
    }

    /** Two that the sample collections hold, and two that they lack. */
    private static List<Sample> elements() {
        return IntStream.of(0, 1, 3, 4).mapToObj(i -> new Sample("#" + i, world -> world.elements.get(i))).toList();
    }

    private List<Sample> anyObjects() {
        List<Sample> samples = new ArrayList<>(List.of(Sample.of(1), objectProbe(Comparable.class), objectProbe(Formattable.class)));
        if (stub.signature().equals("equals(Object)")) {
            samples.addAll(catalogue.instancesOf(stub.type().real == Object.class ? String.class : stub.type().real));
        } else if (stub.signature().startsWith("arraycopy(")) {
            Stream.of(int.class, long.class, Object.class).forEach(element -> samples.addAll(arrays(element)));
        }
        return samples;
    }

    private List<Sample> arrays(Type element) {
        Class<?> raw = erase(element);
        List<Sample> values = raw == Object.class ? elements() : of(element);
        List<Sample> samples = new ArrayList<>();
        if (!values.isEmpty()) {
            samples.add(array(raw, values.get(1 % values.size()), values.get(0), values.get(2 % values.size())));
            samples.add(array(raw, values.get(values.size() - 1)));
        }
        samples.add(array(raw));
        if (!raw.isPrimitive() && !values.isEmpty()) {
            samples.add(array(raw, values.get(0), Sample.NULL));
        }
        if (raw == Object.class) {
            samples.addAll(List.of(array(String.class, Sample.of("b"), Sample.of("a"), Sample.NULL),
                    array(Integer.class, Sample.of(2), Sample.of(1), Sample.of(3)),
                    array(raw, objectProbe(Comparable.class)), array(raw, objectProbe(Formattable.class)),
                    new Sample("Object[400]", world -> IntStream.range(0, 400).mapToObj(Integer::toString).toArray())));
        }
        return samples;
    }

    private static Sample array(Class<?> element, Sample... values) {
        return new Sample(element.getSimpleName() + Stream.of(values).map(Sample::name).toList(), world -> {
            Object array = Array.newInstance(element, values.length);
            for (int i = 0; i < values.length; i++) {
                Array.set(array, i, values[i].make(world));
            }
            return array;
        });
    }

    private List<Sample> lists(Type element) {
        return arrays(element).stream()
                .map(array -> new Sample("list of " + array.name(), world -> new ArrayList<>(Arrays.asList((Object[]) array.make(world))))).toList();
    }

    private static Sample objectProbe(Class<?> role) {
        return new Sample("a " + role.getSimpleName(), world -> Probe.make(world, (probe, method, arguments) -> switch (method.getName()) {
            case "compareTo" -> Probe.compare("probe", arguments[0]);
            case "formatTo" -> null;
            default -> method.invoke("text", arguments);
        }, role));
    }

    /** Callbacks that behave, that throw, that return null, and that misbehave in the ways that a type allows. */
    private List<Sample> functions(Type type) {
        Class<?> raw = erase(type);
        List<Sample> samples = new ArrayList<>();
        if (raw == Comparator.class) {
            samples.add(function("an order", raw, world -> (probe, method, pair) -> Probe.compare(pair[0], pair[1])));
            samples.add(function("no order", raw, world -> {
                var random = new Random(1);
                return (probe, method, pair) -> random.nextInt(3) - 1;
            }));
        } else {
            for (Sample result : results(type)) {
                samples.add(function("-> " + result.name(), raw, world -> {
                    Object value = made(result, world);
                    return (probe, method, arguments) -> value;
                }));
            }
        }
        samples.add(function("-> throw", raw, world -> (probe, method, arguments) -> {
            throw new Probe.Failure(probe);
        }));
        if (stub.hasReceiver() && Map.class.isAssignableFrom(stub.type().real) && raw.getSimpleName().endsWith("Function")) {
            samples.add(function("-> update the map", raw, Arguments::updateReceiver));
        }
        return samples;
    }

    /** Only a concurrent map lets a callback have the permission to do so. */
    @SuppressWarnings("unchecked")
    private static Probe.Answer updateReceiver(World world) {
        var isFirst = new AtomicBoolean(true);
        return (probe, method, arguments) -> {
            if (world.operands[0] instanceof ConcurrentMap<?, ?> map && isFirst.getAndSet(false)) {
                ((Map<Object, Object>) map).put(arguments[0], "b");
            }
            return world.elements.get(0);
        };
    }

    private List<Sample> results(Type function) {
        Class<?> raw = erase(function);
        Method method = Stream.of(raw.getMethods()).filter(it -> Modifier.isAbstract(it.getModifiers())).findFirst().orElseThrow();
        Type result = method.getGenericReturnType();
        if (result instanceof TypeVariable) {
            // In java.util.function, the result is always the last type parameter.
            result = typeArgument(function, raw.getTypeParameters().length - 1);
        }
        Class<?> returned = erase(result);
        if (returned == void.class || returned == Thread.class) {
            return List.of(Sample.NULL);
        }
        List<Sample> values = (returned == Object.class ? elements() : of(result)).stream().limit(returned == boolean.class ? 2 : 1).toList();
        return returned.isPrimitive() ? values : concat(values, List.of(Sample.NULL));
    }

    private static Object made(Sample sample, World world) {
        try {
            return sample.make(world);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static Sample function(String name, Class<?> type, java.util.function.Function<World, Probe.Answer> answer) {
        return new Sample(name, world -> Probe.make(world, answer.apply(world), type));
    }

    private static Type typeArgument(Type type, int index) {
        Type argument = type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
        return argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
    }

    private static Class<?> erase(Type type) {
        if (type instanceof ParameterizedType generic) {
            return erase(generic.getRawType());
        } else if (type instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        }
        return type instanceof TypeVariable<?> variable ? erase(variable.getBounds()[0]) : (Class<?>) type;
    }

    private static List<Sample> concat(List<Sample> first, List<Sample> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
