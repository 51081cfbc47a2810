import java.util.List;

class Control {
    enum Mode { ON, OFF }

    sealed interface Shape {}

    record Box<T>(T item) implements Shape {}

    static int loops(List<Integer> rows, int[] cells) {
        int sum = 0;
        outer:
        //@ loop_invariant \count >= 0;
        for (int row : rows) {
            for (var cell : cells) {
                if (cell == row) continue outer;
                sum += cell;
            }
        }
        do sum--; while (sum > 0);
        return sum;
    }

    static long switches(Mode mode, String name) {
        switch (name) {
            case "a":
            case "b":
                return 1;
            default:
        }
        return switch (mode) {
            case ON -> 1;
            case OFF -> 2L;
        };
    }

    static int patterns(Shape shape) {
        if (!(shape instanceof Box(String text))) return 0;
        return text.length();
    }

    synchronized void resources(AutoCloseable source) throws Exception {
        try (source) {
            assert source != null : "closed";
        }
    }
}
