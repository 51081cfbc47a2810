// Wrong: another thread writes what is printed.
import java.util.*;
import org.slf4j.*;

class LoggingWrong {
    private static final Logger log = LoggerFactory.getLogger(LoggingWrong.class);

    static void list() {
        List<String> names = new ArrayList<>();
        new Thread(() -> names.add("a")).start();
        log.info("{}", names); // error: permission
    }

    static void amongMany() {
        List<String> names = new ArrayList<>();
        new Thread(() -> names.add("a")).start();
        log.info("{} {} {}", 1, 2, names); // error: permission
    }

    static void array() {
        int[] counts = new int[1];
        new Thread(() -> counts[0]++).start();
        log.info("{}", counts); // error: permission
    }
}
