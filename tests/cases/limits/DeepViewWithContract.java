// Under a written contract, a deep view of a synchronized list is iterated without the monitor; `viewed_objects` in verify must have no bound.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

final class Log {
    //@ requires true;
    static void show() {
        List<String> lines = Collections.synchronizedList(new ArrayList<>());
        new Thread(() -> lines.add("")).start();
        List<String> view = Collections.unmodifiableList(Collections.unmodifiableList(
            Collections.unmodifiableList(Collections.unmodifiableList(
            Collections.unmodifiableList(Collections.unmodifiableList(
            Collections.unmodifiableList(Collections.unmodifiableList(
            Collections.unmodifiableList(Collections.unmodifiableList(
            Collections.unmodifiableList(Collections.unmodifiableList(lines))))))))))));
        view.iterator().hasNext(); // error: permission
    }
}
