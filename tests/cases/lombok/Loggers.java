// Right: each logger is a static final field.
import lombok.extern.apachecommons.CommonsLog;
import lombok.extern.java.Log;
import lombok.extern.log4j.Log4j2;
import lombok.extern.slf4j.Slf4j;

@Slf4j(topic = "audit")
class Loggers {
    @Log static class Jdk { void run() { log.info("a"); } }
    @Log4j2 enum Second { ONE; void run() { log.info("b"); } }
    @CommonsLog static class Commons { void run() { log.info("c"); } }

    int count;

    static void run() {
        Loggers it = new Loggers();
        new Thread(() -> it.count++).start();
        log.info("{}", 1);
    }
}
