// Wrong: `toString` calls a getter that has `@Tolerate`.
import lombok.*;
import lombok.experimental.*;

class T {
    @ToString
    static class S {
        int b;

        @Tolerate
        int getB() {
            throw new Error();
        }
    }

    // @ requires true;
    public static void go() {
        new S().toString(); // error: exception
    }
}
