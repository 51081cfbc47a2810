// Wrong: the constructors of @StandardException leave the fields to their users.
import lombok.experimental.FieldNameConstants;
import lombok.experimental.StandardException;

class ExtrasWrong {
    @StandardException @FieldNameConstants
    static class Failure extends RuntimeException {
        int code;
    }

    static int run() {
        Failure failure = new Failure(Failure.Fields.code);
        new Thread(() -> failure.code++).start();
        return failure.code; // error: permission
    }
}
