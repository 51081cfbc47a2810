// The last list made holds shared data, which is written; past the sites from FIRST_SITE in confine/regions.
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

class Count { int n; }

class Tally {
    private final Map<String, Count> shared = new ConcurrentHashMap<>();

    void bump(List<Count> mine) {
        mine.get(0).n++;
        new Count(); new Count(); new Count(); new Count(); new Count(); new Count();
        new Count(); new Count(); new Count(); new Count(); new Count(); new Count();
        new Count(); new Count(); new Count(); new Count(); new Count(); new Count();
        new Count(); new Count(); new Count(); new Count(); new Count(); new Count();
        new Count(); new Count(); new Count(); new Count(); new Count(); new Count();
        new Count(); new Count(); new Count(); new Count(); new Count(); new Count();
        new Count(); new Count(); new Count(); new Count();
        List<Count> list = new ArrayList<>();
        list.add(shared.get(""));
        list.get(0).n++; // error-somewhere: permission
    }
}
