import java.io.PrintStream;
import java.util.*;

/** Gathers faults and counts, and prints them. */
final class Report {
    private static final int EXAMPLES = 6;

    /** For each fault, its first call on each kind of receiver. */
    private final Map<String, Map<Class<?>, String>> faults = new TreeMap<>();
    private final Map<String, List<Stub>> skipped = new TreeMap<>();
    /** The clauses that were evaluated, but never to true or false. */
    private final Map<Stub.Clause, Stub> undecided = new IdentityHashMap<>();
    private final Set<Stub.Clause> decided = Collections.newSetFromMap(new IdentityHashMap<>());
    private int members, calls, clauses, evaluations, unknowns;
    private final List<Stub> neverReturned = new ArrayList<>();

    void fault(Stub stub, String what, Trial trial) {
        Map<Class<?>, String> examples = faults.computeIfAbsent(stub + ": " + what, key -> new LinkedHashMap<>());
        examples.computeIfAbsent(stub.hasReceiver() ? trial.operands[0].getClass() : null, key -> trial.toString());
    }

    void skip(Stub stub, String reason) {
        skipped.computeIfAbsent(reason, key -> new ArrayList<>()).add(stub);
    }

    void probed(Stub stub, int callCount, boolean hasReturned) {
        members++;
        calls += callCount;
        clauses += (int) stub.clauses().stream().filter(clause -> clause.keyword().matches("ensures|signals")).count();
        if (!hasReturned) {
            neverReturned.add(stub);
        }
    }

    void evaluated(Stub stub, Stub.Clause clause, boolean isKnown) {
        evaluations++;
        if (isKnown) {
            decided.add(clause);
            undecided.remove(clause);
        } else {
            unknowns++;
            if (!decided.contains(clause)) {
                undecided.put(clause, stub);
            }
        }
    }

    boolean hasFaults() {
        return !faults.isEmpty();
    }

    void print(PrintStream out, boolean isVerbose) {
        faults.forEach((fault, examples) -> {
            out.println("error: " + fault);
            examples.values().stream().limit(isVerbose ? Long.MAX_VALUE : EXAMPLES).forEach(example -> out.println("    " + example));
        });
        skipped.forEach((reason, stubs) -> {
            out.printf("skipped %d: %s%n", stubs.size(), reason);
            stubs.stream().filter(stub -> isVerbose).forEach(stub -> out.println("    " + stub));
        });
        if (isVerbose) {
            neverReturned.forEach(stub -> out.println("threw on every call: " + stub));
            undecided.entrySet().stream().map(entry -> "unknown: " + entry.getValue() + ": " + entry.getKey().text()).sorted().forEach(out::println);
        }
        out.printf("%d ensures and signals clauses: %d decided, %d unknown, %d not reached; %d of %d evaluations unknown%n",
                clauses, decided.size(), undecided.size(), clauses - decided.size() - undecided.size(), unknowns, evaluations);
        out.printf("%d calls of %d members against JDK %d: %d errors%n", calls, members, Runtime.version().feature(), faults.size());
    }
}
