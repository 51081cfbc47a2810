// A guarded list is handed out behind five views; `viewed_objects` in verify must have no bound.
import java.util.ArrayList;
import java.util.List;

class Window {
    private final List<String> items = new ArrayList<>();

    synchronized void add(String item) { items.add(item); }

    synchronized List<String> view() {
        List<String> view = items.subList(0, 1).subList(0, 1).subList(0, 1).subList(0, 1).subList(0, 1);
        return view; // error: escape
    }
}
