// A deep view of a synchronized list is iterated without the monitor; `viewed_objects` in verify must have no bound.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
class Log {
    private final List<String> lines = Collections.synchronizedList(new ArrayList<>());

    void add(String line) { lines.add(line); }

    int count() {
        List<String> view = lines.subList(0, 1).subList(0, 1).subList(0, 1).subList(0, 1).subList(0, 1);
        int count = 0;
        for (String line : view) count++; // error: permission
        return count;
    }
}
