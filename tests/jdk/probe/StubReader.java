import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Reads a folder of stubs: declarations by javac's parser, and clauses from the comments between them. */
final class StubReader {
    private static final Pattern COMMENT = Pattern.compile("// ?@(.*)|/\\*@((?s).*?)@?\\*/");
    private static final Pattern CLAUSE = Pattern.compile("(requires|ensures|context|signals) ?(?:(?<=signals ?)\\((\\S+) \\w+\\))?(.*)");
    private static final Pattern FUNCTION = Pattern.compile(".*\\bpure \\S+ (\\w+)\\((.*?)\\) =(.*)");

    private final List<StubType> types;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final String source;

    private StubReader(List<StubType> types, CompilationUnitTree unit, SourcePositions positions) throws IOException {
        this.types = types;
        this.unit = unit;
        this.positions = positions;
        this.source = unit.getSourceFile().getCharContent(true).toString();
    }

    static List<StubType> read(Path root) throws IOException {
        List<StubType> types = new ArrayList<>();
        var compiler = ToolProvider.getSystemJavaCompiler();
        try (Stream<Path> walk = Files.walk(root); var manager = compiler.getStandardFileManager(null, null, null)) {
            var files = manager.getJavaFileObjectsFromPaths(walk.filter(path -> path.toString().endsWith(".java")).sorted().toList());
            var task = (JavacTask) compiler.getTask(null, null, null, null, null, files);
            for (CompilationUnitTree unit : task.parse()) {
                List<String> prefixes = new ArrayList<>(List.of(unit.getPackageName() + ".", "java.lang.", ""));
                unit.getImports().forEach(line -> prefixes.add(line.getQualifiedIdentifier().toString().replaceFirst("[^.]+$", "")));
                var reader = new StubReader(types, unit, Trees.instance(task).getSourcePositions());
                unit.getTypeDecls().forEach(tree -> reader.readType((ClassTree) tree, prefixes));
            }
        }
        return types;
    }

    private void readType(ClassTree tree, List<String> outerPrefixes) {
        String name = outerPrefixes.get(0) + tree.getSimpleName();
        List<String> prefixes = Stream.concat(Stream.of(name + "."), outerPrefixes.stream()).toList();
        var type = new StubType(name, prefixes);
        types.add(type);
        if (type.isMarker()) {
            type.real = Object.class;
        }
        for (Tree parent : tree.getImplementsClause()) {
            String written = withoutArguments(parent);
            if (written.startsWith("jverify.")) {
                type.markers.add(written);
            } else if (type.isMarker() && type.resolve(written) == null) {
                type.markers.add("jverify." + written);
            } else if (type.isMarker()) {
                type.real = type.resolve(written);
            }
        }
        int from = (int) positions.getStartPosition(unit, tree);
        for (Tree member : tree.getMembers()) {
            int to = Math.max(from, (int) positions.getEndPosition(unit, member));
            if (member instanceof ClassTree nested) {
                readType(nested, prefixes);
            } else {
                List<String> statements = statements(source.substring(from, to));
                statements.forEach(statement -> readFunction(type, statement));
                if (member instanceof MethodTree method) {
                    type.members.add(readMethod(type, tree, method, statements));
                }
            }
            from = to;
        }
    }

    /** The contract comments in some text, cut at the semicolons that are not a quantifier's. */
    private static List<String> statements(String text) {
        String joined = COMMENT.matcher(text).results()
                .map(comment -> comment.group(1) != null ? comment.group(1) : comment.group(2) + ";")
                .collect(Collectors.joining(" ")).replaceAll("\\s+", " ");
        List<String> statements = new ArrayList<>();
        for (int at = 0, start = 0, depth = 0; at < joined.length(); at++) {
            char c = joined.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ';' && depth == 0) {
                statements.add(joined.substring(start, at).strip());
                start = at + 1;
            }
        }
        return statements;
    }

    private static void readFunction(StubType type, String statement) {
        Matcher function = FUNCTION.matcher(statement);
        if (function.matches()) {
            List<String> parameters = Stream.of(function.group(2).split(",")).map(text -> text.replaceFirst(".* ", "")).toList();
            type.functions.put(function.group(1), new StubType.Function(parameters, ExprParser.parse(function.group(3))));
        }
    }

    private static Stub readMethod(StubType type, ClassTree owner, MethodTree method, List<String> statements) {
        List<Stub.Clause> clauses = statements.stream().map(CLAUSE::matcher).filter(Matcher::matches)
                .map(clause -> new Stub.Clause(clause.group(1), clause.group(2), clause.group(), ExprParser.parse(clause.group(3))))
                .toList();
        List<String> names = new ArrayList<>(List.of("this"));
        var annotations = new ArrayList<>(List.of(annotations(method.getModifiers())));
        List<String> erased = new ArrayList<>();
        for (VariableTree parameter : method.getParameters()) {
            names.add(parameter.getName().toString());
            annotations.add(annotations(parameter.getModifiers()));
            erased.add(erase(parameter.getType(), method, owner));
        }
        String name = method.getName().toString();
        return new Stub(type, name + "(" + String.join(",", erased) + ")", find(type.real, name, erased),
                names, annotations, clauses, statements.contains("pure"));
    }

    private static Map<String, List<String>> annotations(ModifiersTree modifiers) {
        Map<String, List<String>> found = new HashMap<>();
        for (AnnotationTree annotation : modifiers.getAnnotations()) {
            List<String> words = new ArrayList<>();
            annotation.accept(new TreeScanner<Boolean, Void>() {
                @Override
                public Boolean visitLiteral(LiteralTree literal, Void unused) {
                    return words.add(literal.getValue().toString());
                }
            }, null);
            found.put(annotation.getAnnotationType().toString(), words);
        }
        return found;
    }

    /** The simple name of a type's erasure. */
    private static String erase(Tree type, MethodTree method, ClassTree owner) {
        if (type instanceof ArrayTypeTree array) {
            return erase(array.getType(), method, owner) + "[]";
        }
        String name = withoutArguments(type);
        return Stream.concat(method.getTypeParameters().stream(), owner.getTypeParameters().stream())
                .filter(variable -> variable.getName().contentEquals(name)).findFirst()
                .map(variable -> variable.getBounds().isEmpty() ? "Object" : erase(variable.getBounds().get(0), method, owner))
                .orElse(name.substring(name.lastIndexOf('.') + 1));
    }

    private static String withoutArguments(Tree type) {
        return (type instanceof ParameterizedTypeTree generic ? generic.getType() : type).toString();
    }

    /** Prefers a declaration that reflection may call, and then one that has kept its generic types. */
    private static Executable find(Class<?> type, String name, List<String> parameters) {
        if (type == null) {
            return null;
        }
        Stream<Executable> candidates = name.equals("<init>") ? Stream.of(type.getDeclaredConstructors())
                : Stream.concat(Stream.of(type.getDeclaredMethods()), Library.supertypes(type).stream().flatMap(it -> Stream.of(it.getMethods())))
                        .filter(method -> method.getName().equals(name)).map(Executable.class::cast);
        return candidates.filter(it -> Stream.of(it.getParameterTypes()).map(Class::getSimpleName).toList().equals(parameters))
                .min(Comparator.comparing((Executable it) -> !Modifier.isPublic(it.getDeclaringClass().getModifiers()))
                        .thenComparing(Executable::isSynthetic))
                .orElse(null);
    }
}
