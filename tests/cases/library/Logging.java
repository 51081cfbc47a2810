// A log call reads what it prints, and keeps nothing.
import java.util.*;
import org.slf4j.*;

class Logging {
    private static final Logger log = LoggerFactory.getLogger(Logging.class);
    private final List<String> names = new ArrayList<>();

    synchronized void add(String name) {
        MDC.put("name", name);
        log.info("adding {} to {}", name, names);
        names.add(name);
        log.debug("{} {} {}", name, names, 3);
        log.error("failed", new IllegalStateException());
    }
}
