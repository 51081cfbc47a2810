// Right: the generated methods run before the list is shared.
import java.util.ArrayList;
import java.util.List;
import lombok.EqualsAndHashCode;
import lombok.ToString;

class ObjectMethodsOfValues {
    @ToString @EqualsAndHashCode
    static class Tags {
        final List<String> names = new ArrayList<>();
    }

    static void printed() {
        Tags tags = new Tags();
        tags.toString();
        new Thread(() -> tags.names.add("a")).start();
    }

    static void hashed() {
        Tags tags = new Tags();
        tags.hashCode();
        new Thread(() -> tags.names.add("a")).start();
    }

    static void compared() {
        Tags tags = new Tags();
        tags.equals(new Tags());
        new Thread(() -> tags.names.add("a")).start();
    }
}
