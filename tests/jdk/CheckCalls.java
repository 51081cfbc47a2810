import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.*;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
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
 * Holds the {@code @Calls} of stubs to the running JDK: {@code java tests/jdk/CheckCalls.java specs}.
 *
 * <p>Each constructor, and each method with {@code @Calls}, is run on a subclass that records calls to every
 * method it can override. That shows only the branches that the sample arguments reach, so a stub may name
 * more than is seen.
 */
public final class CheckCalls {
    private static final Map<Class<?>, Map<Constructor<?>, Set<String>>> stubs = new HashMap<>();
    private static final Map<Class<?>, Map<Method, Set<String>>> methodStubs = new HashMap<>();
    /** Classes of other packages might open a socket, or a file outside the scratch folder. */
    private static final String HARMLESS_PACKAGES = "java\\.(io|lang(\\.ref)?|math|text|time.*|util(\\.concurrent.*|\\.regex)?)";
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
                    Object made = check(loader.loadClass(probeName(type)), stub.getKey(), stub.getValue());
                    if (made != null) {
                        for (var method : methodStubs.get(type).entrySet()) {
                            check(made, method.getKey(), method.getValue());
                        }
                    }
                }
            }
        } finally {
            Stream.of(scratch.toFile().listFiles()).forEach(File::delete);
            scratch.toFile().delete();
        }
        problems.forEach(problem -> System.out.println("error: " + problem));
        System.out.printf("%d constructors and %d methods against JDK %d: %d errors%n",
                stubs.values().stream().mapToInt(Map::size).sum(),
                stubs.keySet().stream().mapToInt(type -> methodStubs.get(type).size()).sum(), Runtime.version().feature(), problems.size());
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
        if (!type.getPackageName().matches(HARMLESS_PACKAGES) && !Throwable.class.isAssignableFrom(type)) {
            return;
        }
        methodStubs.put(type, new TreeMap<>(Comparator.comparing(Method::toString)));
        Map<List<String>, Set<String>> declared = new HashMap<>();
        for (var member : tree.getMembers()) {
            if (member instanceof ClassTree nested) {
                register(type.getName() + "$", nested);
            } else if (member instanceof MethodTree method && method.getReturnType() == null) {
                declared.put(erasedParameters(method), named(method));
            } else if (member instanceof MethodTree method && annotations(method, "Calls").findAny().isPresent()
                    // A receiver that is called back, as a task is, may have any of its methods called.
                    && annotations(method, "Concurrent").findAny().isEmpty()) {
                registerMethod(type, method);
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

    /** The methods of java.io are left alone, since they may delete or write a file. */
    private static void registerMethod(Class<?> type, MethodTree method) {
        Stream.of(type.getMethods())
                .filter(real -> method.getName().contentEquals(real.getName()) && !type.getPackageName().equals("java.io"))
                .filter(real -> Stream.of(real.getParameterTypes()).map(Class::getSimpleName).toList().equals(erasedParameters(method)))
                .forEach(real -> methodStubs.get(type).put(real, named(method)));
    }

    private static List<String> erasedParameters(MethodTree method) {
        return method.getParameters().stream().map(parameter -> erase(parameter.getType().toString())).toList();
    }

    private static Stream<? extends AnnotationTree> annotations(MethodTree method, String name) {
        return method.getModifiers().getAnnotations().stream().filter(annotation -> annotation.getAnnotationType().toString().equals(name));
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
        annotations(method, "Calls").forEach(annotation -> scanner.scan(annotation, null));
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
                .filter(method -> !hasBoundVariable(type, method))
                // The collector would call it in the middle of a later probe.
                .filter(method -> !method.getName().equals("finalize"))
                .toList();
    }

    /** An erased signature does not override {@code complete(V)} in a class that has made {@code V} a {@code Void}. */
    private static boolean hasBoundVariable(Class<?> type, Method method) {
        boolean binds = type.getTypeParameters().length == 0 && type.getGenericSuperclass() instanceof ParameterizedType parent
                && Stream.of(parent.getActualTypeArguments()).anyMatch(argument -> argument != Object.class);
        return binds && Stream.concat(Stream.of(method.getGenericReturnType()), Stream.of(method.getGenericParameterTypes()))
                .anyMatch(TypeVariable.class::isInstance);
    }

    private static String override(Method method) {
        String thrown = Stream.of(method.getExceptionTypes()).map(type -> ", " + type.getCanonicalName()).collect(Collectors.joining());
        String rest = Modifier.isAbstract(method.getModifiers()) ? "throw new AbstractMethodError()"
                : "%ssuper.%s(%s)".formatted(method.getReturnType() == void.class ? "" : "return ",
                        method.getName(), arguments(method.getParameterCount()));
        return "public %s %s(%s) throws Error%s { CALLED.add(\"%2$s\"); %s; }\n".formatted(
                method.getReturnType().getCanonicalName(), method.getName(), parameters(method.getParameterTypes()), thrown, rest);
    }

    /** The names of the overrides that are called from now on. */
    private static Set<?> record(Class<?> probe) throws ReflectiveOperationException {
        var field = probe.getDeclaredField("CALLED");
        field.setAccessible(true);
        Set<?> called = (Set<?>) field.get(null);
        called.clear();
        return called;
    }

    private static void check(Object receiver, Method real, Set<String> named) throws Exception {
        Set<?> called = record(receiver.getClass());
        // What the method has called counts also if it then throws, or blocks for good.
        var caller = new Thread(new FutureTask<>(() -> real.invoke(receiver, samples(real, 1))));
        caller.setDaemon(true);
        caller.start();
        while (caller.isAlive() && !caller.getState().name().endsWith("WAITING")) {
            caller.join(1);
        }
        called.remove(real.getName());
        report(real, called, named);
    }

    /** Gives an object that the constructor has made, or null. */
    private static Object check(Class<?> probe, Constructor<?> real, Set<String> named) throws ReflectiveOperationException {
        Set<?> called = record(probe);
        Object made = null;
        Constructor<?> constructor = probe.getDeclaredConstructor(real.getParameterTypes());
        constructor.setAccessible(true);
        List<Throwable> failures = new ArrayList<>();
        // No one number is both a signum and a radix.
        for (int number : new int[] {1, 2}) {
            try {
                made = constructor.newInstance(samples(real, number));
            } catch (InvocationTargetException e) {
                failures.add(e.getCause());
            }
        }
        if (failures.size() == 2) {
            problems.add(real + ": needs other sample arguments: " + failures);
        }
        report(real, called, named);
        return made;
    }

    private static void report(Executable real, Set<?> called, Set<String> named) {
        called.removeAll(named);
        if (!called.isEmpty()) {
            problems.add(real + ": @Calls leaves out " + called);
        }
    }

    private static Object[] samples(Executable real, int number) {
        return IntStream.range(0, real.getParameterCount()).mapToObj(i -> sample(real, i, number)).toArray();
    }

    /** Collections are not empty, and an Object is a Throwable, since those take the branches that call more. */
    private static Object sample(Executable real, int index, int number) {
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
                        file, file.toURI(), new FileDescriptor(), ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                        new StringWriter(), new ByteArrayOutputStream(), java.nio.charset.StandardCharsets.UTF_8,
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
