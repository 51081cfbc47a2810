// Wrong: with `@FieldDefaults`, `@Value` makes no field final.
import lombok.*;
import lombok.experimental.*;

class T {
    @Value
    @FieldDefaults(level = AccessLevel.PRIVATE)
    @AllArgsConstructor
    static class S {
        int n = 1;

        S(long x) {}
    }

    // @ requires true;
    public static void go() {
        int x = 10 / new S(0).getN(); // error: arithmetic
    }
}
