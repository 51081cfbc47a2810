// Wrong: the generated methods read the contents of a list in a final field.
import java.util.ArrayList;
import java.util.List;
import lombok.EqualsAndHashCode;
import lombok.ToString;

class ObjectMethodsOfValuesWrong {
    @ToString @EqualsAndHashCode
    static class Tags {
        final List<String> names = new ArrayList<>();
    }

    static void printed() {
        Tags tags = new Tags();
        new Thread(() -> tags.names.add("a")).start();
        tags.toString(); // error: permission
    }

    static void hashed() {
        Tags tags = new Tags();
        new Thread(() -> tags.names.add("a")).start();
        tags.hashCode(); // error: permission
    }

    static void compared() {
        Tags tags = new Tags();
        new Thread(() -> tags.names.add("a")).start();
        tags.equals(new Tags()); // error: permission
    }
}
