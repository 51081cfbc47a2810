// Wrong: toBuilder reads the fields of the superclass too.
import lombok.Builder;
import lombok.NoArgsConstructor;
import lombok.experimental.SuperBuilder;

class SuperBuildersWrong {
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
        new Thread(() -> circle.id++).start();
        circle.toBuilder(); // error: permission
    }
}
