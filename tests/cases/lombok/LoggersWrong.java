// Wrong: the arguments of a log call are still read.
import lombok.extern.apachecommons.CommonsLog;
import lombok.extern.java.Log;
import lombok.extern.log4j.Log4j2;
import lombok.extern.slf4j.Slf4j;

@Slf4j(topic = "audit")
class LoggersWrong {
    @Log static class Jdk { void run() { log.info("a"); } }
    @Log4j2 enum Second { ONE; void run() { log.info("b"); } }
    @CommonsLog static class Commons { void run() { log.info("c"); } }

    int count;

    static void run() {
        LoggersWrong it = new LoggersWrong();
        new Thread(() -> it.count++).start();
        log.info("{}", it.count); // error: permission
    }
}
