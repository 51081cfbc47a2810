import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.*;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Holds the {@code @Calls} of stub constructors to the running JDK: {@code java tests/jdk/CheckCalls.java specs}.
 *
 * <p>Each constructor is run from a subclass that records calls to every method it can override. That
 * shows only the branches that the sample arguments reach, so a stub may name more than is seen.
 */
public final class CheckCalls {
    private static final Map<Class<?>, Map<Constructor<?>, Set<String>>> stubs = new HashMap<>();
    private static final Set<String> problems = new TreeSet<>();
    private static Path scratch;

    public static void main(String[] args) throws Exception {
        if (args.length != 1 || !Files.isDirectory(Path.of(args[0], "java"))) {
            System.err.println("usage: java CheckCalls.java SPECS_FOLDER");
            System.exit(2);
        }
        parse(Path.of(args[0], "java"));
        scratch = Files.createTempDirectory("check-calls");
        try (var loader = new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
            compileProbes();
            for (Class<?> type : stubs.keySet()) {
                for (var stub : stubs.get(type).entrySet()) {
                    check(loader.loadClass(probeName(type)), stub.getKey(), stub.getValue());
                }
            }
        } finally {
            Stream.of(scratch.toFile().listFiles()).forEach(File::delete);
            scratch.toFile().delete();
        }
        problems.forEach(problem -> System.out.println("error: " + problem));
        System.out.printf("%d constructors against JDK %d: %d errors%n",
                stubs.values().stream().mapToInt(Map::size).sum(), Runtime.version().feature(), problems.size());
        System.exit(problems.isEmpty() ? 0 : 1);
    }

    private static void parse(Path root) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> walk = Files.walk(root)) {
            var files = compiler.getStandardFileManager(null, null, null)
                    .getJavaFileObjectsFromPaths(walk.filter(path -> path.toString().endsWith(".java")).toList());
            for (var unit : ((JavacTask) compiler.getTask(null, null, null, null, null, files)).parse()) {
                unit.getTypeDecls().forEach(tree -> register(unit.getPackageName() + ".", (ClassTree) tree));
            }
        }
    }

    /** Types and constructors that the JDK lacks are left to CheckSpecs. */
    private static void register(String prefix, ClassTree tree) {
        Class<?> type;
        try {
            type = Class.forName(prefix + tree.getSimpleName(), false, null);
        } catch (ClassNotFoundException e) {
            return;
        }
        Map<List<String>, Set<String>> declared = new HashMap<>();
        for (var member : tree.getMembers()) {
            if (member instanceof ClassTree nested) {
                register(type.getName() + "$", nested);
            } else if (member instanceof MethodTree method && method.getReturnType() == null) {
                declared.put(method.getParameters().stream().map(p -> erase(p.getType().toString())).toList(), named(method));
            }
        }
        if (declared.isEmpty()) {
            declared.put(List.of(), Set.of());
        }
        // No class may name Record as its superclass.
        if (Modifier.isFinal(type.getModifiers()) || type == Record.class) {
            return;
        }
        for (Constructor<?> real : type.getDeclaredConstructors()) {
            Set<String> named = declared.get(Stream.of(real.getParameterTypes()).map(Class::getSimpleName).toList());
            if (named != null && isVisible(real.getModifiers())) {
                stubs.computeIfAbsent(type, key -> new HashMap<>()).put(real, named);
            }
        }
    }

    /** Drops type arguments and qualifiers, and takes a lone capital for an unbounded type variable. */
    private static String erase(String type) {
        return type.replace("...", "[]").replaceAll("<.*>|\\w+\\.", "").replaceAll("^[A-Z]\\b", "Object");
    }

    private static Set<String> named(MethodTree method) {
        Set<String> names = new TreeSet<>();
        var scanner = new TreeScanner<Boolean, Void>() {
            @Override
            public Boolean visitLiteral(LiteralTree literal, Void unused) {
                return names.add(literal.getValue().toString());
            }
        };
        method.getModifiers().getAnnotations().stream()
                .filter(annotation -> annotation.getAnnotationType().toString().equals("Calls"))
                .forEach(annotation -> scanner.scan(annotation, null));
        return names;
    }

    private static void compileProbes() throws IOException {
        StringBuilder source = new StringBuilder();
        stubs.forEach((type, constructors) -> {
            source.append("class %s extends %s {\n".formatted(probeName(type), type.getCanonicalName()));
            source.append("static final java.util.Set<String> CALLED = new java.util.TreeSet<>();\n");
            for (Constructor<?> real : constructors.keySet()) {
                source.append("%s(%s) throws Exception { super(%s); }\n".formatted(
                        probeName(type), parameters(real.getParameterTypes()), arguments(real.getParameterCount())));
            }
            overridable(type).forEach(method -> source.append(override(method)));
            source.append("}\n");
        });
        Path file = Files.writeString(scratch.resolve("Probes.java"), source);
        var log = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, log, log, "-nowarn", "-proc:none", file.toString()) != 0) {
            throw new IllegalStateException("the probes do not compile:\n" + log);
        }
    }

    private static List<Method> overridable(Class<?> type) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            // A bridge hides the inherited method, but not one beside it with a narrower result.
            Stream.of(owner.getDeclaredMethods()).sorted(Comparator.comparing(Method::isBridge)).forEach(methods::add);
        }
        Stream.of(type.getMethods()).sorted(Comparator.comparing(Method::isBridge)).forEach(methods::add);
        Set<String> seen = new HashSet<>();
        return methods.stream()
                .filter(method -> seen.add(method.getName() + List.of(method.getParameterTypes())))
                .filter(method -> isVisible(method.getModifiers()) && !method.isBridge())
                .filter(method -> (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0)
                // The collector would call it in the middle of a later probe.
                .filter(method -> !method.getName().equals("finalize"))
                .toList();
    }

    private static String override(Method method) {
        String thrown = Stream.of(method.getExceptionTypes()).map(type -> ", " + type.getCanonicalName()).collect(Collectors.joining());
        String rest = Modifier.isAbstract(method.getModifiers()) ? "throw new AbstractMethodError()"
                : "%ssuper.%s(%s)".formatted(method.getReturnType() == void.class ? "" : "return ",
                        method.getName(), arguments(method.getParameterCount()));
        return "public %s %s(%s) throws Error%s { CALLED.add(\"%2$s\"); %s; }\n".formatted(
                method.getReturnType().getCanonicalName(), method.getName(), parameters(method.getParameterTypes()), thrown, rest);
    }

    private static void check(Class<?> probe, Constructor<?> real, Set<String> named) throws ReflectiveOperationException {
        var field = probe.getDeclaredField("CALLED");
        field.setAccessible(true);
        Set<?> called = (Set<?>) field.get(null);
        called.clear();
        Constructor<?> constructor = probe.getDeclaredConstructor(real.getParameterTypes());
        constructor.setAccessible(true);
        List<Throwable> failures = new ArrayList<>();
        // No one number is both a signum and a radix.
        for (int number : new int[] {1, 2}) {
            try {
                constructor.newInstance(IntStream.range(0, real.getParameterCount()).mapToObj(i -> sample(real, i, number)).toArray());
            } catch (InvocationTargetException e) {
                failures.add(e.getCause());
            }
        }
        if (failures.size() == 2) {
            problems.add(real + ": needs other sample arguments: " + failures);
        }
        called.removeAll(named);
        if (!called.isEmpty()) {
            problems.add(real + ": @Calls leaves out " + called);
        }
    }

    /** Collections are not empty, and an Object is a Throwable, since those take the branches that call more. */
    private static Object sample(Constructor<?> real, int index, int number) {
        Class<?> type = real.getParameterTypes()[index], owner = real.getDeclaringClass();
        File file = scratch.resolve("output").toFile();
        if (type.isPrimitive()) {
            return type == boolean.class ? (Object) true : type == char.class ? (Object) '1' : (Object) number;
        }
        if (type == String.class && Closeable.class.isAssignableFrom(owner)) {
            return index == 0 ? file.getPath() : "UTF-8";
        }
        Set<TimeUnit> set = Set.of(TimeUnit.SECONDS, TimeUnit.DAYS);
        Map<TimeUnit, String> map = Map.of(TimeUnit.SECONDS, "s", TimeUnit.DAYS, "d");
        return Stream.of(new IOException(), owner == Date.class ? "1 Jan 2000" : "1",
                        set, new TreeSet<>(set), new PriorityQueue<>(set), new LinkedBlockingQueue<>(),
                        map, new TreeMap<>(map), new EnumMap<>(map), Comparator.naturalOrder(), TimeUnit.SECONDS, TimeUnit.class,
                        new byte[] {1, 2}, new char[] {'1', '2'}, new int[] {1}, new long[] {1}, new Object[] {"1"},
                        java.math.BigInteger.TEN, java.math.MathContext.DECIMAL32, new Random(1), Locale.US, TimeZone.getDefault(),
                        new java.text.DateFormatSymbols(Locale.US), new java.text.DecimalFormatSymbols(Locale.US),
                        file, new StringWriter(), new ByteArrayOutputStream(), java.nio.charset.StandardCharsets.UTF_8,
                        (Runnable) () -> {}, (Callable<?>) () -> 1, (ThreadFactory) Thread::new, new ThreadPoolExecutor.AbortPolicy())
                .filter(type::isInstance)
                .findFirst()
                .orElse(null);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String probeName(Class<?> type) {
        return type.getName().replace('.', '_');
    }

    private static String parameters(Class<?>[] types) {
        return IntStream.range(0, types.length).mapToObj(i -> types[i].getCanonicalName() + " a" + i).collect(Collectors.joining(", "));
    }

    private static String arguments(int count) {
        return IntStream.range(0, count).mapToObj(i -> "a" + i).collect(Collectors.joining(", "));
    }
}
