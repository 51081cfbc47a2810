import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.*;
import java.util.stream.Stream;

/** Finds the samples of a class. */
final class Catalogue {
    private record Entry(Sample sample, Class<?> type) {}

    private final Library library;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Class<?>, List<Sample>> byType = new HashMap<>();

    Catalogue(Library library) {
        this.library = library;
        Stream.concat(ObjectSamples.all().stream(), CollectionSamples.all().stream())
                .forEach(sample -> classOf(sample).ifPresent(type -> entries.add(new Entry(sample, type))));
    }

    List<Sample> instancesOf(Class<?> type) {
        if (!byType.containsKey(type)) {
            List<Sample> listed = entries.stream().filter(entry -> type.isAssignableFrom(entry.type)).map(Entry::sample).toList();
            // Set first, since the constructor of a class may take that class.
            byType.put(type, listed);
            if (listed.isEmpty() && Limits.isHarmless(type)) {
                byType.put(type, improvise(type).filter(sample -> classOf(sample).isPresent()).limit(6).toList());
            }
        }
        return byType.get(type);
    }

    /** For a class that is in no list: its constants, and what its constructors and factories make of ordinary arguments. */
    private Stream<Sample> improvise(Class<?> type) {
        Stream<Sample> constants = Stream.of(type.getFields()).sorted(Comparator.comparing(Field::getName))
                .filter(field -> Modifier.isStatic(field.getModifiers()) && field.getType() == type)
                .map(field -> new Sample(field.getName(), world -> field.get(null)));
        var factories = Stream.of(type.getMethods()).filter(it -> Modifier.isStatic(it.getModifiers()) && it.getReturnType() == type);
        Stream<Sample> made = Stream.concat(Stream.of(type.getConstructors()), factories)
                .filter(maker -> Limits.reasonToSkip(type, maker) == null).sorted(Comparator.comparing(Object::toString))
                .map(maker -> new Sample(maker.toString(), world -> {
                    List<Object> arguments = new ArrayList<>();
                    for (Class<?> parameter : maker.getParameterTypes()) {
                        arguments.add(ordinary(parameter).make(world));
                    }
                    return maker instanceof Method method ? method.invoke(null, arguments.toArray())
                            : ((Constructor<?>) maker).newInstance(arguments.toArray());
                }));
        return Stream.concat(constants, made);
    }

    Sample ordinary(Class<?> type) {
        if (type.isArray()) {
            return new Sample(type.getSimpleName(), world -> java.lang.reflect.Array.newInstance(type.componentType(), 3));
        }
        return (type.isPrimitive() ? Arguments.primitives(type, false) : instancesOf(type)).stream().findFirst().orElse(Sample.NULL);
    }

    /** Empty if the sample cannot be made, as on a release that lacks its class. */
    private Optional<Class<?>> classOf(Sample sample) {
        var world = new World(library);
        try {
            return Optional.of(sample.make(world).getClass());
        } catch (Exception e) {
            return Optional.empty();
        } finally {
            world.stopThreads();
        }
    }
}
