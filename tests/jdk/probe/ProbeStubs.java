import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.stream.IntStream;

/**
 * Calls the JDK's methods and fails if they do what their stubs do not allow. "Checking the stubs" in
 * docs/library-specs.md says how to run it.
 */
public final class ProbeStubs {
    /** How many random combinations of operands a member gets, where there are too many to try all. */
    private static final int BUDGET = 1200;
    /** For calls that wait, or start a thread. */
    private static final int SLOW_BUDGET = 60;

    private final Library library;
    private final Catalogue catalogue;
    private final Report report = new Report();
    private final Watchdog watchdog = new Watchdog();
    private boolean isComplete;

    private ProbeStubs(Library library) {
        this.library = library;
        this.catalogue = new Catalogue(library);
    }

    public static void main(String[] args) throws IOException {
        boolean isVerbose = args.length == 2 && args[1].equals("--verbose");
        if (args.length != (isVerbose ? 2 : 1) || !Files.isDirectory(Path.of(args[0]))) {
            System.err.println("usage: java ProbeStubs SPECS_FOLDER [--verbose]");
            System.exit(2);
        }
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        var prober = new ProbeStubs(new Library(StubReader.read(Path.of(args[0]))));
        PrintStream out = System.out;
        // Some of the methods print, and some leave threads behind that do.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        System.setIn(InputStream.nullInputStream());
        Trial hung = prober.watchdog.supervise(() -> prober.probeAll(out));
        if (hung != null) {
            out.println("error: " + hung.stub + " hangs for " + hung + "; add it to Limits");
        } else if (prober.isComplete) {
            prober.report.print(out, isVerbose);
        }
        System.exit(prober.isComplete && !prober.report.hasFaults() ? 0 : 1);
    }

    private void probeAll(PrintStream out) {
        for (Stub stub : library.types.stream().flatMap(type -> type.members.stream()).filter(stub -> !stub.saysNothing()).toList()) {
            try {
                String reason = stub.real() == null ? "is not in this JDK" : Limits.reasonToSkip(stub.type().real, stub.real());
                if (reason == null) {
                    probe(stub);
                } else {
                    report.skip(stub, reason);
                }
            } catch (RuntimeException | Error e) {
                out.println("error: the prober failed on " + stub);
                e.printStackTrace(out);
                return;
            }
        }
        isComplete = true;
    }

    private void probe(Stub stub) {
        var arguments = new Arguments(catalogue, stub);
        List<List<Sample>> choices = IntStream.range(0, stub.operandCount()).mapToObj(arguments::forOperand).toList();
        boolean isSlow = Watchdog.mayBlock(stub) || stub.type().name.matches(".*(Timer|Executor.*)");
        int calls = 0;
        // Each allocation that fails costs a full garbage collection, so none is tried twice.
        Set<List<String>> tooLarge = new HashSet<>();
        boolean hasReturned = false;
        for (List<Sample> samples : Combinations.of(choices, isSlow ? SLOW_BUDGET : BUDGET, stub.toString().hashCode())) {
            if (!tooLarge.isEmpty() && tooLarge.contains(hugeNumbers(samples))) {
                continue;
            }
            var world = new World(library);
            if (arguments.isOfEnums()) {
                world.elements = CollectionSamples.CONSTANTS;
            }
            var trial = new Trial(stub, world, samples);
            watchdog.watch(trial);
            if (trial.prepare()) {
                trial.call(watchdog);
                new Judge(trial, report).judge();
                calls++;
                if (trial.thrown instanceof OutOfMemoryError) {
                    tooLarge.add(hugeNumbers(samples));
                }
                hasReturned |= trial.thrown == null;
            }
            world.stopThreads();
        }
        if (calls == 0) {
            report.skip(stub, "has no sample receiver that meets its preconditions");
        } else {
            report.probed(stub, calls, hasReturned);
        }
    }

    private static List<String> hugeNumbers(List<Sample> samples) {
        return samples.stream().map(sample -> sample.name().matches("-?\\d{10,}") ? sample.name() : "").toList();
    }
}
