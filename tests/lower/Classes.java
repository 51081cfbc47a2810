import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.acme.Bus;

class Classes {
    int rank;

    class Inner {
        int outerRank() {
            return rank;
        }
    }

    class Derived extends Inner {}

    Object captures(int start) {
        class Local {
            Local again() {
                return start > 0 ? new Local() : null;
            }
        }
        Supplier<Object> make = () -> new Derived() {
            final Local local = new Local();
        };
        return make;
    }

    static void infers(List<Classes> all) {
        all.sort(Comparator.comparing(item -> item.rank));
        all.forEach(Classes::hashCode);
    }

    static int opaque(Bus bus, int total) {
        bus.subscribe(event -> event.done());
        return total / bus.size();
    }
}
