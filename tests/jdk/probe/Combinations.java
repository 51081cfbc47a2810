import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Picks one sample for each operand: in every way if the budget allows, and else in the same ways on every run. */
final class Combinations {
    static List<List<Sample>> of(List<List<Sample>> choices, int budget, long seed) {
        double count = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        return count <= budget ? all(choices) : some(choices, budget, new Random(seed));
    }

    private static List<List<Sample>> all(List<List<Sample>> choices) {
        List<List<Sample>> rows = List.of(List.of());
        for (List<Sample> samples : choices) {
            List<List<Sample>> longer = new ArrayList<>();
            for (List<Sample> row : rows) {
                for (Sample sample : samples) {
                    longer.add(new ArrayList<>(row));
                    longer.get(longer.size() - 1).add(sample);
                }
            }
            rows = longer;
        }
        return rows;
    }

    /** Each sample comes once among ordinary ones, since a second odd operand may throw first and hide it. */
    private static List<List<Sample>> some(List<List<Sample>> choices, int budget, Random random) {
        List<List<Sample>> rows = new ArrayList<>();
        for (int odd = 0; odd < choices.size(); odd++) {
            for (Sample sample : choices.get(odd)) {
                List<Sample> row = new ArrayList<>(choices.stream().map(samples -> samples.get(0)).toList());
                row.set(odd, sample);
                rows.add(row);
            }
        }
        for (int i = 0; i < budget; i++) {
            List<Sample> row = new ArrayList<>();
            for (List<Sample> samples : choices) {
                // The receiver and about two arguments are drawn from all, and the others from the first two.
                boolean isFree = row.isEmpty() || random.nextInt(choices.size() - 1) < 2;
                row.add(samples.get(random.nextInt(isFree ? samples.size() : Math.min(2, samples.size()))));
            }
            rows.add(row);
        }
        return rows;
    }
}
