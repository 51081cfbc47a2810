import java.io.Closeable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the prober must not call, and why. */
final class Limits {
    /** Classes are left alone unless they are known to work in memory only, so that a new stub cannot open a socket. */
    private static final Pattern HARMLESS = Pattern.compile("java\\.(?:"
            + "lang\\.(?!Runtime$|Process|ClassLoader|Module|SecurityManager|ThreadGroup)(?:ref\\.)?"
            + "|util\\.(?!ServiceLoader|ResourceBundle)(?:concurrent\\.(?:atomic\\.|locks\\.)?|function\\.|regex\\.|stream\\.)?"
            + "|math\\.|text\\.|time\\.(?:\\w+\\.)?|nio\\.(?:charset\\.)?"
            + "|io\\.(?!File(?!NotFound)|RandomAccessFile|Console|Piped)"
            + "|net\\.(?=URI|URLEncoder|URLDecoder)|security\\.(?=MessageDigest))[A-Z][\\w$]*");

    private static final List<Map.Entry<Pattern, String>> SKIPPED = List.of(
            skip("System\\.exit", "ends the process"),
            skip("System\\.(gc|runFinalization)", "is slow"),
            skip("System\\.(set|clear|load|console|inheritedChannel|getLogger).*|\\w+\\.setDefault.*|Class\\.(forName|newInstance|getResource.*)",
                    "acts on the whole process"),
            skip("\\w+\\.\\w+Uninterruptibly|Phaser\\..*[aA]waitAdvance|LockSupport\\.park.*", "blocks, and ignores interrupts"));

    /** These take minutes or gigabytes for the largest numbers. */
    private static final Pattern SMALL_NUMBERS_ONLY = Pattern.compile(
            "java\\.math\\..*|.*\\.(BitSet\\.(<init>|set|flip)|String\\.(repeat|indent)|Thread\\.<init>|IdentityHashMap\\.<init>)\\(.*");

    static boolean isHarmless(Class<?> type) {
        return HARMLESS.matcher(type.getName()).matches();
    }

    static boolean takesHugeNumbers(Stub stub) {
        return !SMALL_NUMBERS_ONLY.matcher(stub.toString()).matches();
    }

    /** Null if the member may be called. */
    static String reasonToSkip(Class<?> owner, Executable member) {
        if (!isHarmless(owner) || opensFile(owner, member)) {
            return "may use files, the network or other processes";
        } else if (!Modifier.isPublic(member.getModifiers()) || member instanceof Constructor && Modifier.isAbstract(owner.getModifiers())) {
            return "needs a subclass";
        }
        String name = owner.getSimpleName() + "." + member.getName();
        return SKIPPED.stream().filter(rule -> rule.getKey().matcher(name).matches()).map(Map.Entry::getValue).findFirst().orElse(null);
    }

    private static boolean opensFile(Class<?> owner, Executable member) {
        Class<?>[] parameters = member.getParameterTypes();
        boolean takesFileName = member instanceof Constructor && Closeable.class.isAssignableFrom(owner)
                && parameters.length > 0 && parameters[0] == String.class;
        return takesFileName || Stream.of(parameters).anyMatch(type -> type.getSimpleName().matches("File|Path|URL"));
    }

    private static Map.Entry<Pattern, String> skip(String names, String reason) {
        return Map.entry(Pattern.compile(names), reason);
    }
}
