// Right: builders of classes, constructors and methods, used by one thread.
import lombok.Builder;

class Builders {
    static class Cell {
        int value;
    }

    @Builder(toBuilder = true, setterPrefix = "with", buildMethodName = "done")
    static class Order<T> {
        final T label;
        @Builder.Default final Cell cell = new Cell();
    }

    static class Pair {
        int sum;

        @Builder(builderClassName = "Maker", builderMethodName = "maker")
        Pair(int left, int right) { sum = left + right; }

        static class Maker {
            Maker both(int value) { return left(value).right(value); }
        }
    }

    @Builder
    static void bump(Cell cell) { cell.value++; }

    static void kept() {
        Cell cell = new Cell();
        Order<String> order = Order.<String>builder().withLabel("a").withCell(cell).done();
        order.cell.value++;
        cell.value++;
    }

    static Order<String> copied(Order<String> order) {
        return order.toBuilder().withLabel("b").done();
    }

    static int shared() {
        Pair.Maker maker = Pair.maker();
        new Thread(() -> maker.both(1)).start();
        return Pair.maker().build().sum;
    }

    static void called() {
        Cell cell = new Cell();
        new Thread(() -> cell.value++).start();
        builder().cell(new Cell()).build();
    }
}
