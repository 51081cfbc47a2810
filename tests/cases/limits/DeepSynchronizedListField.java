// A field's deep view of a synchronized list is iterated without the monitor; past MAX_DEPTH in verify/model/finals.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jcip.annotations.ThreadSafe;

@ThreadSafe
class Log {
    private final List<String> lines = Collections.synchronizedList(new ArrayList<>());
    private final List<String> view = lines.subList(0, 0).subList(0, 0).subList(0, 0).subList(0, 0).subList(0, 0);

    void add(String line) { lines.add(line); }

    int count() {
        int count = 0;
        for (String line : view) count++; // error: permission
        return count;
    }
}
