// Right: a handler of a hidden exception uses only its own data.
import java.io.IOException;
import lombok.SneakyThrows;

class SneakyExceptions {
    int count;
    int failures;

    @SneakyThrows static void fail(boolean really) { if (really) throw new IOException(); }
    @SneakyThrows(InterruptedException.class) static void pause() { Thread.sleep(1); }
    @SneakyThrows static void unknown(java.io.Reader reader) { reader.read(); }

    static void thrown(boolean really) {
        SneakyExceptions it = new SneakyExceptions();
        new Thread(() -> it.count++).start();
        try {
            fail(really);
        } catch (RuntimeException e) {
            return;
        } catch (Exception e) {
            it.failures++;
        }
    }

    static void ofLibrary() {
        SneakyExceptions it = new SneakyExceptions();
        new Thread(() -> it.count++).start();
        try {
            pause();
        } catch (RuntimeException e) {
            return;
        } catch (Exception e) {
            it.failures++;
        }
    }

    static void ofUnknownCode(java.io.Reader reader) {
        SneakyExceptions it = new SneakyExceptions();
        new Thread(() -> it.count++).start();
        try {
            unknown(reader);
        } catch (RuntimeException e) {
            return;
        } catch (Exception e) {
            it.failures++;
        }
    }
}
