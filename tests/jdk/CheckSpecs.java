import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Compares library stubs with the running JDK: {@code java tests/jdk/CheckSpecs.java specs}.
 *
 * <p>Signatures are compared after erasure. {@code synchronized} is not compared, since a JDK method
 * may take its monitor in a block. Stubs from outside the JDK, as of package {@code jverify} or
 * {@code org.slf4j}, are only parsed.
 */
public final class CheckSpecs {
    private static final int STUBBED_RELEASE = 21;
    private static final int RUNNING_RELEASE = Runtime.version().feature();

    /** Stubbed, but absent from JDK 17. */
    private static final Set<String> ADDED_BY_21 = Set.of(
            "java.io.InvalidObjectException.<init>(String,Throwable)",
            "java.lang.MatchException",
            "java.lang.String.indexOf(String,int,int)",
            "java.lang.String.indexOf(int,int,int)",
            "java.lang.Thread.join(java.time.Duration)",
            "java.lang.Thread$Builder",
            "java.lang.Thread$Builder$OfPlatform",
            "java.lang.Thread$Builder$OfVirtual",
            "java.lang.Thread.ofPlatform()",
            "java.lang.Thread.ofVirtual()",
            "java.lang.Thread.startVirtualThread(Runnable)",
            "java.lang.Thread.sleep(java.time.Duration)",
            "java.util.Collections.shuffle(java.util.List,java.util.random.RandomGenerator)",
            "java.util.List.getFirst()",
            "java.util.List.getLast()",
            "java.util.List.removeFirst()",
            "java.util.List.removeLast()",
            "java.util.SequencedCollection",
            "java.util.SequencedMap",
            "java.util.SequencedSet",
            "java.util.concurrent.ExecutorService.close()",
            "java.util.concurrent.Executors.newVirtualThreadPerTaskExecutor()");

    /** Overloads of stubbed methods that came after JDK 21. */
    private static final Set<String> ADDED_AFTER_21 = Set.of();

    /** Classes with no accessible constructor that are final in some releases only. */
    private static final Set<String> FINAL_IN_SOME_RELEASES = Set.of(
            "java.util.Arrays",
            "java.util.Collections",
            "java.util.concurrent.ConcurrentHashMap$KeySetView",
            "java.util.concurrent.Executors",
            "java.util.concurrent.ThreadLocalRandom");

    private static final int TYPE_MODIFIERS = Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.STATIC | Modifier.FINAL;
    private static final int MEMBER_MODIFIERS = TYPE_MODIFIERS | Modifier.PROTECTED | Modifier.VOLATILE;

    private record Stub(String name, ClassTree tree, CompilationUnitTree unit, Stub outer) {}

    private static final class UnknownType extends RuntimeException {
        UnknownType(String name) {
            super("the JDK has no type " + name);
        }
    }

    private final Map<String, Stub> stubs = new TreeMap<>();
    private final Set<String> helpers = new HashSet<>();
    private final Set<String> problems = new TreeSet<>();
    private final Set<String> exempted = new TreeSet<>();
    private final Set<String> foreign = new TreeSet<>();
    private int members;

    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isDirectory(Path.of(args[0]))) {
            System.err.println("usage: java CheckSpecs.java SPECS_FOLDER");
            System.exit(2);
        }
        CheckSpecs check = new CheckSpecs();
        check.parse(Path.of(args[0]));
        check.stubs.values().forEach(check::checkType);
        check.checkSafeties(Path.of(args[0], "safety.toml"));
        System.out.println("not of the JDK, not compared: " + check.foreign.size() + " types");
        check.exempted.forEach(name -> System.out.println("differs between releases, not compared: " + name));
        check.problems.forEach(problem -> System.out.println("error: " + problem));
        System.out.printf("%d types and %d members against JDK %d: %d errors%n",
                check.stubs.size(), check.members, RUNNING_RELEASE, check.problems.size());
        System.exit(check.problems.isEmpty() ? 0 : 1);
    }

    private void parse(Path root) throws IOException {
        List<Path> paths;
        try (Stream<Path> walk = Files.walk(root)) {
            paths = walk.filter(path -> path.toString().endsWith(".java")).toList();
        }
        if (paths.isEmpty()) {
            problems.add(root + ": holds no stub");
            return;
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var files = compiler.getStandardFileManager(null, null, null).getJavaFileObjectsFromPaths(paths);
        var task = (JavacTask) compiler.getTask(null, null, fault -> problems.add(fault.toString()), null, null, files);
        for (CompilationUnitTree unit : task.parse()) {
            Path file = Path.of(unit.getSourceFile().toUri());
            if (unit.getTypeDecls().size() != 1 || !(unit.getTypeDecls().get(0) instanceof ClassTree tree)) {
                problems.add(file + ": must declare exactly one type");
                continue;
            }
            String name = unit.getPackageName() + "." + tree.getSimpleName();
            if (!file.endsWith(name.replace('.', '/') + ".java")) {
                problems.add(file + ": is not the path of " + name);
            }
            if (name.startsWith("jverify.")) {
                helpers.add(name);
            } else if (isInJdk(name)) {
                register(new Stub(name, tree, unit, null));
            } else {
                foreign.add(name);
            }
        }
    }

    /** Any name under {@code java} counts, so that a misspelt package is an error. */
    private static boolean isInJdk(String name) {
        String home = name.replaceFirst("\\.[A-Z].*", "");
        return name.startsWith("java.") || ModuleLayer.boot().modules().stream().anyMatch(module -> module.getPackages().contains(home));
    }

    /** Each entry of the file is a package, and a string that lists classes in it. */
    private void checkSafeties(Path file) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        String text = Files.readString(file).replaceAll("(?m)^\\s*#.*", "");
        Matcher item = Pattern.compile("\\[([\\w-]+)]|\"([\\w.]+)\"\\s*=\\s*(\"\"\"|\")([^\"]*)\\3").matcher(text);
        String section = "";
        while (item.find()) {
            if (item.group(1) != null) {
                section = item.group(1);
                continue;
            }
            for (String simpleName : item.group(4).strip().split("\\s+")) {
                checkSafety(section, item.group(2) + "." + simpleName.replace('.', '$'));
            }
        }
    }

    private void checkSafety(String section, String name) {
        Class<?> real = load(name);
        if (!isInJdk(name)) {
            foreign.add(name);
        } else if (real == null) {
            missing(name);
        } else if (section.equals("value") && !Modifier.isFinal(real.getModifiers())) {
            // A subclass in the sources could refer to anything.
            problems.add(name + ": is a `value` in safety.toml, but not final");
        }
    }

    private void register(Stub stub) {
        stubs.put(stub.name, stub);
        for (Tree member : stub.tree.getMembers()) {
            if (member instanceof ClassTree nested) {
                register(new Stub(stub.name + "$" + nested.getSimpleName(), nested, stub.unit, stub));
            }
        }
    }

    private void checkType(Stub stub) {
        Class<?> real = load(stub.name);
        if (real == null) {
            missing(stub.name);
            return;
        }
        try {
            checkHeader(stub, real);
            checkSupertypes(stub, real);
            for (Tree member : stub.tree.getMembers()) {
                if (member instanceof VariableTree field) {
                    checkField(stub, real, field);
                } else if (member instanceof MethodTree method) {
                    checkMethod(stub, real, method);
                }
            }
            checkOverloads(stub, real);
        } catch (UnknownType | IllegalAccessException e) {
            problems.add(stub.name + ": " + e.getMessage());
        }
    }

    private void checkHeader(Stub stub, Class<?> real) {
        Tree.Kind kind = real.isInterface() ? Tree.Kind.INTERFACE : real.isEnum() ? Tree.Kind.ENUM : Tree.Kind.CLASS;
        compare(stub.name, "kind", stub.tree.getKind(), kind);
        compare(stub.name, "type parameters", stub.tree.getTypeParameters().size(), real.getTypeParameters().length);
        // The other modifiers of an interface or an enum are implicit.
        int mask = kind == Tree.Kind.CLASS ? TYPE_MODIFIERS : Modifier.PUBLIC;
        if (RUNNING_RELEASE != STUBBED_RELEASE && FINAL_IN_SOME_RELEASES.contains(stub.name)) {
            mask &= ~Modifier.FINAL;
            exempted.add("whether " + stub.name + " is final");
        }
        compareModifiers(stub.name, bits(stub.tree.getModifiers()), real.getModifiers(), mask);
        if (real.isEnum()) {
            List<String> constants = stub.tree.getMembers().stream()
                    .filter(member -> member instanceof VariableTree field && field.getInitializer() instanceof NewClassTree)
                    .map(member -> ((VariableTree) member).getName().toString())
                    .toList();
            compare(stub.name, "constants", constants,
                    Arrays.stream(real.getEnumConstants()).map(constant -> ((Enum<?>) constant).name()).toList());
        }
    }

    private void checkSupertypes(Stub stub, Class<?> real) {
        Set<String> expected = new TreeSet<>();
        for (String name : stubs.keySet()) {
            Class<?> other = load(name);
            if (other != null && other.isAssignableFrom(real)) {
                expected.add(name);
            }
        }
        if (RUNNING_RELEASE > STUBBED_RELEASE && real == ForkJoinPool.class && expected.remove(ScheduledExecutorService.class.getName())) {
            exempted.add("whether " + stub.name + " is a ScheduledExecutorService");
        }
        if (RUNNING_RELEASE < STUBBED_RELEASE && (ExecutorService.class.isAssignableFrom(real) || stub.name.equals("java.net.http.HttpClient"))
                && expected.add("java.lang.AutoCloseable")) {
            exempted.add("whether " + stub.name + " is AutoCloseable");
        }
        compare(stub.name, "supertypes", ancestors(stub), expected);
    }

    /** The stub's own name and those of all its supertypes, going by the stubs alone. */
    private Set<String> ancestors(Stub stub) {
        Set<String> names = new TreeSet<>(Set.of("java.lang.Object"));
        names.retainAll(stubs.keySet());
        addAncestors(stub, names);
        return names;
    }

    private void addAncestors(Stub stub, Set<String> names) {
        if (!names.add(stub.name)) {
            return;
        }
        List<Tree> parents = new ArrayList<>(stub.tree.getImplementsClause());
        if (stub.tree.getExtendsClause() != null) {
            parents.add(stub.tree.getExtendsClause());
        }
        List<String> parentNames = parents.stream()
                .filter(parent -> !helpers.contains(parent.toString()))
                .map(parent -> erase(stub, List.of(), parent).getName())
                .collect(Collectors.toCollection(ArrayList::new));
        if (stub.tree.getKind() == Tree.Kind.ENUM) {
            parentNames.add("java.lang.Enum");
        }
        for (String name : parentNames) {
            if (stubs.containsKey(name)) {
                addAncestors(stubs.get(name), names);
            } else {
                problems.add(stub.name + ": its supertype " + name + " has no stub");
            }
        }
    }

    private void checkField(Stub stub, Class<?> owner, VariableTree field) throws IllegalAccessException {
        members++;
        String where = stub.name + "." + field.getName();
        Field real;
        try {
            real = owner.getField(field.getName().toString());
        } catch (NoSuchFieldException e) {
            missing(where);
            return;
        }
        compare(where, "type", erase(stub, List.of(), field.getType()), real.getType());
        compareModifiers(where, bits(field.getModifiers()), real.getModifiers(), MEMBER_MODIFIERS);
        if (field.getInitializer() != null && !real.isEnumConstant() && Modifier.isStatic(real.getModifiers())) {
            compare(where, "value", normalise(evaluate(field.getInitializer())), normalise(real.get(null)));
        }
    }

    /** A literal, its negation, or a floating-point quotient; any other expression equals no value. */
    private static Object evaluate(ExpressionTree tree) {
        if (tree instanceof LiteralTree literal) {
            return literal.getValue();
        }
        if (tree instanceof UnaryTree unary && tree.getKind() == Tree.Kind.UNARY_MINUS
                && normalise(evaluate(unary.getExpression())) instanceof Double value) {
            return -value;
        }
        if (tree instanceof BinaryTree binary && tree.getKind() == Tree.Kind.DIVIDE
                && normalise(evaluate(binary.getLeftOperand())) instanceof Double left
                && normalise(evaluate(binary.getRightOperand())) instanceof Double right) {
            return left / right;
        }
        return tree;
    }

    private static Object normalise(Object value) {
        if (value instanceof Character character) {
            return (long) character;
        }
        if (value instanceof Float || value instanceof Double) {
            return ((Number) value).doubleValue();
        }
        return value instanceof Number number ? (Object) number.longValue() : value;
    }

    private void checkMethod(Stub stub, Class<?> owner, MethodTree method) {
        members++;
        String signature = signature(stub, method);
        String where = stub.name + "." + signature;
        Executable real = executables(owner).get(signature);
        if (real == null) {
            missing(where);
            return;
        }
        int written = bits(method.getModifiers());
        int actual = real.getModifiers();
        if (owner.isInterface()) {
            boolean concrete = Modifier.isStatic(written)
                    || method.getModifiers().getFlags().contains(javax.lang.model.element.Modifier.DEFAULT);
            written |= Modifier.PUBLIC | (concrete ? 0 : Modifier.ABSTRACT);
            actual |= real.getDeclaringClass() == Object.class ? Modifier.ABSTRACT : 0;
        }
        compareModifiers(where, written, actual, MEMBER_MODIFIERS);
        List<? extends VariableTree> parameters = method.getParameters();
        boolean varargs = !parameters.isEmpty() && parameters.get(parameters.size() - 1).toString().contains("...");
        compare(where, "varargs", varargs, real.isVarArgs());
        if (real instanceof Method realMethod) {
            compare(where, "result", erase(stub, method.getTypeParameters(), method.getReturnType()), realMethod.getReturnType());
        }
        compare(where, "throws",
                method.getThrows().stream().map(type -> erase(stub, method.getTypeParameters(), type)).collect(Collectors.toSet()),
                // Only some releases declare SecurityException, which the stubs leave out.
                Arrays.stream(real.getExceptionTypes()).filter(type -> type != SecurityException.class).collect(Collectors.toSet()));
    }

    /**
     * With no class file, overload resolution among the stubs must still choose as javac does. So an overload
     * may be left to the class file only if no stub could take its arguments.
     */
    private void checkOverloads(Stub stub, Class<?> real) {
        Set<String> signatures = new HashSet<>();
        for (String ancestor : ancestors(stub)) {
            Stub owner = stubs.get(ancestor);
            for (Tree member : owner.tree.getMembers()) {
                if (member instanceof MethodTree method && (owner == stub || isInherited(owner, method))) {
                    signatures.add(signature(owner, method));
                }
            }
        }
        if (real.isEnum()) {
            signatures.add("valueOf(String)");
        }
        Map<String, Executable> executables = executables(real);
        List<Executable> stubbed = signatures.stream().map(executables::get).filter(Objects::nonNull).toList();
        executables.forEach((signature, executable) -> {
            if (!Modifier.isPublic(executable.getModifiers()) || signatures.contains(signature)
                    || stubbed.stream().noneMatch(other -> competes(other, executable))) {
                return;
            }
            String where = stub.name + "." + signature;
            if (RUNNING_RELEASE > STUBBED_RELEASE && ADDED_AFTER_21.contains(where)) {
                exempted.add(where);
            } else {
                problems.add(where + ": this overload has no stub");
            }
        });
    }

    private static boolean competes(Executable one, Executable other) {
        return name(one).equals(name(other)) && (one.getParameterCount() == other.getParameterCount() || one.isVarArgs() || other.isVarArgs());
    }

    private static boolean isInherited(Stub owner, MethodTree method) {
        boolean interfaceStatic = owner.tree.getKind() == Tree.Kind.INTERFACE && Modifier.isStatic(bits(method.getModifiers()));
        return method.getReturnType() != null && !interfaceStatic;
    }

    /** The constructors and the most specific methods of a type, inherited ones too, by signature. */
    private static Map<String, Executable> executables(Class<?> type) {
        List<Executable> candidates = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            candidates.addAll(List.of(owner.getDeclaredMethods()));
        }
        candidates.addAll(List.of(type.getMethods()));
        candidates.addAll(List.of(Object.class.getMethods()));
        Map<String, Executable> found = new TreeMap<>();
        for (Executable candidate : candidates) {
            if (!candidate.isSynthetic() && (candidate.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                found.putIfAbsent(signature(name(candidate), Arrays.stream(candidate.getParameterTypes())), candidate);
            }
        }
        return found;
    }

    private static String name(Executable executable) {
        return executable instanceof Method ? executable.getName() : "<init>";
    }

    private static String signature(Stub stub, MethodTree method) {
        return signature(method.getName().toString(),
                method.getParameters().stream().map(parameter -> erase(stub, method.getTypeParameters(), parameter.getType())));
    }

    private static String signature(String name, Stream<Class<?>> parameters) {
        return parameters.map(type -> type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", ""))
                .collect(Collectors.joining(",", name + "(", ")"));
    }

    private static Class<?> erase(Stub stub, List<? extends TypeParameterTree> methodVariables, Tree type) {
        if (type instanceof ParameterizedTypeTree parameterized) {
            return erase(stub, methodVariables, parameterized.getType());
        }
        if (type instanceof ArrayTypeTree array) {
            return erase(stub, methodVariables, array.getType()).arrayType();
        }
        String name = type.toString();
        if (type instanceof PrimitiveTypeTree) {
            return Stream.<Class<?>>of(void.class, boolean.class, byte.class, char.class, short.class, int.class,
                            long.class, float.class, double.class)
                    .filter(primitive -> primitive.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        List<TypeParameterTree> variables = new ArrayList<>(methodVariables);
        variables.addAll(stub.tree.getTypeParameters());
        for (TypeParameterTree variable : variables) {
            if (variable.getName().contentEquals(name)) {
                return variable.getBounds().isEmpty() ? Object.class : erase(stub, methodVariables, variable.getBounds().get(0));
            }
        }
        return resolve(stub, name);
    }

    private static Class<?> resolve(Stub stub, String name) {
        List<String> candidates = new ArrayList<>();
        for (Stub scope = stub; scope != null; scope = scope.outer) {
            candidates.add(scope.name + "." + name);
        }
        String first = name.split("\\.")[0];
        for (ImportTree declaration : stub.unit.getImports()) {
            String imported = declaration.getQualifiedIdentifier().toString();
            if (imported.endsWith("." + first)) {
                candidates.add(imported + name.substring(first.length()));
            }
        }
        candidates.addAll(List.of(stub.unit.getPackageName() + "." + name, "java.lang." + name, name));
        for (String candidate : candidates) {
            // In the JDK, a dot after a capitalised name leads to a nested type.
            Class<?> found = load(candidate.replaceAll("(\\b[A-Z]\\w*)\\.", "$1\\$"));
            if (found != null) {
                return found;
            }
        }
        throw new UnknownType(name);
    }

    private static Class<?> load(String binaryName) {
        try {
            return Class.forName(binaryName, false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private static int bits(ModifiersTree modifiers) {
        int bits = 0;
        for (var flag : modifiers.getFlags()) {
            bits |= switch (flag) {
                case PUBLIC -> Modifier.PUBLIC;
                case PROTECTED -> Modifier.PROTECTED;
                case ABSTRACT -> Modifier.ABSTRACT;
                case STATIC -> Modifier.STATIC;
                case FINAL -> Modifier.FINAL;
                case VOLATILE -> Modifier.VOLATILE;
                default -> 0;
            };
        }
        return bits;
    }

    private void missing(String where) {
        if (RUNNING_RELEASE < STUBBED_RELEASE && ADDED_BY_21.contains(where)) {
            exempted.add(where);
        } else {
            problems.add(where + ": not in the JDK");
        }
    }

    private void compareModifiers(String where, int written, int actual, int mask) {
        compare(where, "modifiers", Modifier.toString(written & mask), Modifier.toString(actual & mask));
    }

    private void compare(String where, String what, Object written, Object actual) {
        if (!actual.equals(written)) {
            problems.add(where + ": " + what + " `" + written + "` in the stub, `" + actual + "` in the JDK");
        }
    }
}
