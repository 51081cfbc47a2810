// Right: the check of @NonNull cannot fail here.
import lombok.NonNull;

class NullChecks {
    record Name(@NonNull String text) {}

    //@ requires text != null;
    static void take(
            @NonNull String text) {}
}
