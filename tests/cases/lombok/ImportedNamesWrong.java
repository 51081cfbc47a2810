// Wrong: `import lombok.*` brings in @ToString.
import lombok.*;
import org.springframework.beans.factory.annotation.Value;

class ImportedNamesWrong {
    @ToString
    static class Settings {
        @Value("${port}") int port;
    }

    static String run() {
        Settings settings = new Settings();
        new Thread(() -> settings.port++).start();
        return settings.toString(); // error: permission
    }
}
