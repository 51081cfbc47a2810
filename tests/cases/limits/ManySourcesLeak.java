// A list that is written under a lock is handed out; a variable has more than MAX_SOURCES in infer/sources.
import java.util.ArrayList;
import java.util.List;

class Shelves {
    private final List<String> s0 = new ArrayList<>(), s1 = new ArrayList<>(), s2 = new ArrayList<>(),
        s3 = new ArrayList<>(), s4 = new ArrayList<>(), s5 = new ArrayList<>(),
        s6 = new ArrayList<>(), s7 = new ArrayList<>(), s8 = new ArrayList<>();

    synchronized void add(int which, String item) {
        List<String> shelf = s0;
        if (which == 1) shelf = s1; if (which == 2) shelf = s2; if (which == 3) shelf = s3;
        if (which == 4) shelf = s4; if (which == 5) shelf = s5; if (which == 6) shelf = s6;
        if (which == 7) shelf = s7; if (which == 8) shelf = s8;
        shelf.add(item);
    } // error: monitor-invariant

    synchronized List<String> first() { return s0; } // error: escape
}
