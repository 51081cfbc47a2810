import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the stubs say of one method or constructor. Its operands are numbered from 0, the receiver.
 *
 * @param real the JDK's member, or null if this release lacks it
 * @param annotations for each operand, the words of each annotation; those of the method are at 0
 */
record Stub(StubType type, String signature, Executable real, List<String> operandNames,
        List<Map<String, List<String>>> annotations, List<Clause> clauses, boolean isPure) {

    /** {@code thrown} is the exception of a {@code signals} clause, and otherwise null. */
    record Clause(String keyword, String thrown, String text, Expr condition) {}

    boolean has(int operand, String annotation) {
        return annotations.get(operand).containsKey(annotation);
    }

    List<String> words(int operand, String annotation) {
        return annotations.get(operand).getOrDefault(annotation, List.of());
    }

    int operandCount() {
        return operandNames.size();
    }

    boolean hasReceiver() {
        return real instanceof Method && !Modifier.isStatic(real.getModifiers());
    }

    /** Whether jverify assumes the worst of the method, but for what it calls back. */
    boolean isSilent() {
        return clauses.isEmpty() && annotations.stream().allMatch(on -> Set.of("Calls", "Callback", "Printed").containsAll(on.keySet()));
    }

    /** A method with no clause may, unless it is an operation that the prover knows, such as {@code lock}. */
    boolean mayThrowAnything() {
        return clauses.isEmpty() && Stream.of("Acquires", "Releases", "Waits", "Notifies").allMatch(name -> words(0, name).isEmpty());
    }

    boolean saysNothing() {
        return clauses.isEmpty() && annotations.stream().allMatch(Map::isEmpty);
    }

    @Override
    public String toString() {
        return type.name + "." + signature;
    }
}
