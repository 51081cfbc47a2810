// The last operand is shared, and is written; past OPERAND_SLOTS in confine/regions.
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

class Count { int n; }

class Tally {
    private final Map<String, Count> shared = new ConcurrentHashMap<>();

    static Count last(Count c0, Count c1, Count c2, Count c3, Count c4, Count c5, Count c6, Count c7,
            Count c8, Count c9, Count c10, Count c11) {
        return c11;
    }

    void bump(List<Count> mine) {
        Count own = mine.get(0);
        last(own, own, own, own, own, own, own, own, own, own, own, shared.get("")).n++; // error: permission
    }
}
