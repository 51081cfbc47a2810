// The last field that is set holds shared data, which is written; past MAX_EDGES in confine/regions.
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

class Bag { Count c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12; }
class Count { int n; }

class Tally {
    private final Map<String, Count> shared = new ConcurrentHashMap<>();

    static void fill(Bag bag, Count own, Count last) {
        bag.c0 = own; bag.c1 = own; bag.c2 = own; bag.c3 = own; bag.c4 = own; bag.c5 = own;
        bag.c6 = own; bag.c7 = own; bag.c8 = own; bag.c9 = own; bag.c10 = own; bag.c11 = own;
        bag.c12 = last;
    }

    void bump(List<Count> mine) {
        Bag bag = new Bag();
        fill(bag, mine.get(0), shared.get(""));
        bag.c12.n++; // error: permission
    }
}
