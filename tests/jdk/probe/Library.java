import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All the stubs, with the look-ups that depend on their hierarchy. */
final class Library {
    final List<StubType> types;
    private final Map<String, StubType> byName = new HashMap<>();
    private final Map<Class<?>, Set<String>> markers = new HashMap<>();
    private final Map<List<Object>, List<Stub>> overloads = new HashMap<>();
    private final Map<List<Object>, List<Method>> methods = new HashMap<>();

    Library(List<StubType> types) {
        this.types = types;
        types.forEach(type -> byName.put(type.name, type));
    }

    /** The type itself comes first, and Object last. */
    static Set<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> found = new ArrayList<>(List.of(type));
        for (int i = 0; i < found.size(); i++) {
            Optional.ofNullable(found.get(i).getSuperclass()).filter(it -> it != Object.class).ifPresent(found::add);
            found.addAll(List.of(found.get(i).getInterfaces()));
        }
        found.add(Object.class);
        return new LinkedHashSet<>(found);
    }

    StubType stubOf(Class<?> type) {
        return byName.get(type.getCanonicalName());
    }

    /** The markers that the stubs of a class and of its supertypes declare. */
    Set<String> markersOf(Class<?> type) {
        return markers.computeIfAbsent(type, key -> new HashSet<>(supertypes(key).stream().map(this::stubOf).filter(Objects::nonNull)
                .flatMap(stub -> stub.markers.stream()).flatMap(this::implied).toList()));
    }

    /** A marker and those that it extends. */
    Stream<String> implied(String marker) {
        StubType type = byName.get(marker);
        return Stream.concat(Stream.of(marker), type == null ? Stream.empty() : type.markers.stream().flatMap(this::implied));
    }

    /** Whether a marker has a stub of its own for a method of the interface that it extends. */
    boolean redeclares(String marker, Stub stub) {
        StubType type = byName.get(marker);
        return type != null && type != stub.type() && type.members.stream().anyMatch(own -> own.signature().equals(stub.signature()));
    }

    /** The most specific stub that takes these arguments, or null. */
    Stub select(Class<?> type, String name, Object[] arguments) {
        List<Stub> named = overloads.computeIfAbsent(List.of(type, name, arguments.length), key -> supertypes(type).stream()
                .map(this::stubOf).filter(Objects::nonNull).flatMap(stub -> stub.members.stream())
                .filter(stub -> stub.real() != null && stub.real().getName().equals(name) && stub.operandCount() == arguments.length + 1)
                .toList());
        Stub best = null;
        for (Stub stub : named) {
            if (accepts(stub.real().getParameterTypes(), arguments) && (best == null || best.type().real.isAssignableFrom(stub.type().real))) {
                best = stub;
            }
        }
        return best;
    }

    /** A method that reflection may call, though the object's own class is hidden. */
    Method publicMethod(Class<?> type, String name, Object[] arguments) throws NoSuchMethodException {
        List<Method> named = methods.computeIfAbsent(List.of(type, name), key -> supertypes(type).stream()
                .flatMap(it -> Stream.of(it.getMethods())).filter(method -> method.getName().equals(name))
                .filter(method -> Modifier.isPublic(method.getDeclaringClass().getModifiers()))
                .filter(method -> method.getDeclaringClass().getModule().isExported(method.getDeclaringClass().getPackageName()))
                .sorted(Comparator.comparing(Method::toString)).toList());
        for (Method method : named) {
            if (accepts(method.getParameterTypes(), arguments)) {
                return method;
            }
        }
        throw new NoSuchMethodException(name);
    }

    private static boolean accepts(Class<?>[] parameters, Object[] arguments) {
        return parameters.length == arguments.length && IntStream.range(0, parameters.length).allMatch(i -> arguments[i] == null
                ? !parameters[i].isPrimitive() : MethodType.methodType(parameters[i]).wrap().returnType().isInstance(arguments[i]));
    }
}
