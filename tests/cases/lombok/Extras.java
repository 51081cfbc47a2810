// Right: @FieldNameConstants and @StandardException.
import lombok.experimental.FieldNameConstants;
import lombok.experimental.StandardException;

class Extras {
    @StandardException @FieldNameConstants
    static class Failure extends RuntimeException {
        int code;
    }

    static int run() {
        Failure failure = new Failure(Failure.Fields.code);
        new Thread(() -> failure.code++).start();
        return new Failure().code;
    }
}
