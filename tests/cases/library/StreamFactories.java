// Each factory gives a stream that the caller may use.
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

class StreamFactories {
    static long digits(String text) { return text.chars().filter(Character::isDigit).count(); }

    static int present(Optional<String> name) { return name.stream().collect(Collectors.toUnmodifiableList()).size(); }

    static long lines(Path path) throws IOException {
        try (Stream<String> lines = Files.lines(path)) {
            return lines.count();
        }
    }

    static long split() {
        List<String> names = new ArrayList<>();
        return StreamSupport.stream(names.spliterator(), false).count();
    }
}
