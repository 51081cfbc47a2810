// Wrong: a generated constructor shares what it is given.
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.RequiredArgsConstructor;

class ConstructorsWrong {
    static class Cell {
        int value;
    }

    @RequiredArgsConstructor(staticName = "of")
    @AllArgsConstructor(access = AccessLevel.PACKAGE, onConstructor_ = @Deprecated)
    @NoArgsConstructor(force = true, onConstructor = @__({@Deprecated, @SuppressWarnings("x")}))
    static class Holder<T> {
        final Cell cell;
        @NonNull T label;
        final int fixed = 1;
        int spare;
    }

    @AllArgsConstructor
    enum Size {
        SMALL(1);

        final int weight;
    }

    static void run() {
        Cell cell = new Cell();
        new Holder<>(cell, "all", Size.SMALL.weight);
        new Holder<String>();
        Holder<String> holder = Holder.of(cell, "required");
        new Thread(() -> cell.value++).start();
        holder.cell.value++; // error: permission
    }
}
