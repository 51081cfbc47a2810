// Wrong: @NonNull throws when it is given null.
import lombok.NonNull;

class NullChecksWrong {
    record Name(@NonNull String text) {}

    //@ requires true;
    static void take(
            @NonNull String text) {} // error: exception
}
