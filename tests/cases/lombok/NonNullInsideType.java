// Wrong: `@NonNull` counts inside the declared type too.
import lombok.*;
import lombok.experimental.*;

class T {
    // @ requires true;
    static void f(String @NonNull [] s) {} // error: exception

    // @ requires true;
    public static void go() {
        f(null);
    }
}
