// Right: a subclass's builder sets the fields of both classes.
import lombok.Builder;
import lombok.NoArgsConstructor;
import lombok.experimental.SuperBuilder;

class SuperBuilders {
    @SuperBuilder(toBuilder = true) @NoArgsConstructor
    abstract static class Shape {
        int id;
    }

    @SuperBuilder(toBuilder = true) @NoArgsConstructor
    static class Circle extends Shape {
        @Builder.Default int radius = 1;
    }

    static Circle unit() {
        return Circle.builder().id(1).radius(2).build();
    }

    static void run() {
        Circle circle = new Circle();
        circle.toBuilder();
        new Thread(() -> circle.id++).start();
    }
}
