// A view of a synchronized list is iterated without the monitor; calls that name it twice pass MAX_DEPTH in verify/model/finals.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
class Log {
    private final List<String> lines = Collections.synchronizedList(new ArrayList<>());
    private final List<String> view;

    Log() {
        List<String> v0 = lines;
        List<String> v1 = Objects.requireNonNullElse(v0, v0);
        List<String> v2 = Objects.requireNonNullElse(v1, v1);
        List<String> v3 = Objects.requireNonNullElse(v2, v2);
        List<String> v4 = Objects.requireNonNullElse(v3, v3);
        view = Collections.unmodifiableList(v4);
    }

    void add(String line) { lines.add(line); }

    int count() {
        int count = 0;
        for (String line : view) count++; // error: permission
        return count;
    }
}
