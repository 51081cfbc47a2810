// Wrong: Lombok adds no check where the body starts with one.
import lombok.*;
import lombok.experimental.*;

class T {
    static void f(@NonNull String s) {
        if (s == null) throw new IllegalStateException();
    }

    // @ requires true;
    public static void go() {
        try {
            f(null); // error: exception
        } catch (NullPointerException e) {
        }
    }
}
