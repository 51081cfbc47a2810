// A false assertion follows more errors than are shown, which confinement could excuse; past MAX_ERRORS in verify/explain.
import java.util.List;

class Tally {
    static class Count { int n; }

    void bump(List<Count> counts, int which) {
        if (which == 0) { counts.get(0).n++; return; }
        if (which == 1) { counts.get(1).n++; return; }
        if (which == 2) { counts.get(2).n++; return; }
        if (which == 3) { counts.get(3).n++; return; }
        if (which == 4) { counts.get(4).n++; return; }
        if (which == 5) { counts.get(5).n++; return; }
        if (which == 6) { counts.get(6).n++; return; }
        if (which == 7) { counts.get(7).n++; return; }
        if (which == 8) { counts.get(8).n++; return; } // error-somewhere: permission
        /*@ assert which < 0; @*/ // error-somewhere: assertion
    }
}
