// Wrong: an exception that @SneakyThrows hides still reaches a handler.
import java.io.IOException;
import lombok.SneakyThrows;

class SneakyExceptionsWrong {
    int count;
    int failures;

    @SneakyThrows static void fail(boolean really) { if (really) throw new IOException(); }
    @SneakyThrows(InterruptedException.class) static void pause() { Thread.sleep(1); }
    @SneakyThrows static void unknown(java.io.Reader reader) { reader.read(); }

    static void thrown(boolean really) {
        SneakyExceptionsWrong it = new SneakyExceptionsWrong();
        new Thread(() -> it.count++).start();
        try {
            fail(really);
        } catch (RuntimeException e) {
            return;
        } catch (Exception e) {
            it.count++; // error: permission
        }
    }

    static void ofLibrary() {
        SneakyExceptionsWrong it = new SneakyExceptionsWrong();
        new Thread(() -> it.count++).start();
        try {
            pause();
        } catch (RuntimeException e) {
            return;
        } catch (Exception e) {
            it.count++; // error: permission
        }
    }

    static void ofUnknownCode(java.io.Reader reader) {
        SneakyExceptionsWrong it = new SneakyExceptionsWrong();
        new Thread(() -> it.count++).start();
        try {
            unknown(reader);
        } catch (RuntimeException e) {
            return;
        } catch (Exception e) {
            it.count++; // error: permission
        }
    }
}
