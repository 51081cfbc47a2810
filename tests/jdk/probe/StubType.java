import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A class or interface of the stubs: one of the JDK, or a marker such as {@code jverify.View}. */
final class StubType {
    /** A function that exists only in contracts, such as {@code System.lengthOf}. */
    record Function(List<String> parameters, Expr body) {}

    private static final List<Class<?>> PRIMITIVES = List.of(
            boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class);

    final String name;
    /** The JDK's class. For a marker, it is the JDK's interface that the marker extends, or else Object. */
    Class<?> real;
    /** The markers that the declaration names as its supertypes. */
    final List<String> markers = new ArrayList<>();
    final List<Stub> members = new ArrayList<>();
    final Map<String, Function> functions = new HashMap<>();
    /** What may precede a type's name here: enclosing classes, the package, and so on. */
    private final List<String> prefixes;
    private final Map<String, Optional<Class<?>>> resolved = new HashMap<>();

    StubType(String name, List<String> prefixes) {
        this.name = name;
        this.prefixes = prefixes;
        this.real = load(name);
    }

    boolean isMarker() {
        return name.startsWith("jverify.");
    }

    /** The JDK's class that a name means in this stub, or null. */
    Class<?> resolve(String written) {
        if (written.endsWith("[]")) {
            Class<?> element = resolve(written.substring(0, written.length() - 2));
            return element == null ? null : element.arrayType();
        }
        return resolved.computeIfAbsent(written, key -> PRIMITIVES.stream().filter(type -> type.getName().equals(key)).findFirst()
                .or(() -> prefixes.stream().<Class<?>>map(prefix -> load(prefix + key)).filter(type -> type != null).findFirst()))
                .orElse(null);
    }

    private static Class<?> load(String name) {
        try {
            // In the JDK, a dot after a capitalised name leads to a nested type.
            return Class.forName(name.replaceAll("(\\b[A-Z]\\w*)\\.", "$1\\$"), false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException e) {
            return null;
        }
    }
}
