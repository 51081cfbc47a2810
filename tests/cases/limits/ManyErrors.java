// A leak follows more races than are shown, and must still be reported; past MAX_ERRORS in verify/explain.
import java.util.ArrayList;
import java.util.List;
import net.jcip.annotations.GuardedBy;

class Panel {
    @GuardedBy("this") private int f0, f1, f2, f3, f4, f5, f6, f7, f8;
    private final List<String> items = new ArrayList<>();

    synchronized void add(String item) { items.add(item); }

    List<String> poke(int which) {
        if (which == 0) { f0++; return null; } // error-somewhere: permission
        if (which == 1) { f1++; return null; }
        if (which == 2) { f2++; return null; }
        if (which == 3) { f3++; return null; }
        if (which == 4) { f4++; return null; }
        if (which == 5) { f5++; return null; }
        if (which == 6) { f6++; return null; }
        if (which == 7) { f7++; return null; }
        if (which == 8) { f8++; return null; }
        synchronized (this) { return items; } // error: escape
    }
}
