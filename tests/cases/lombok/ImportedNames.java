// Right: Spring's @Value and one's own @ToString are not Lombok's, even beside `import lombok.*`.
import lombok.*;
import org.springframework.beans.factory.annotation.Value;

class ImportedNames {
    @interface ToString {}
    @ToString
    static class Settings {
        @Value("${port}") int port;
    }

    static String run() {
        Settings settings = new Settings();
        new Thread(() -> settings.port++).start();
        return settings.toString();
    }
}
