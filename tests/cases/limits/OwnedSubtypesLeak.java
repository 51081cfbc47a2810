// A guarded helper object is handed out; its class passes MAX_OWNED_SUBTYPES in infer/guards.
import net.jcip.annotations.GuardedBy;

class Part { int n; }
class Part0 extends Part {} class Part1 extends Part {} class Part2 extends Part {}
class Part3 extends Part {} class Part4 extends Part {} class Part5 extends Part {}
class Part6 extends Part {} class Part7 extends Part {} class Part8 extends Part {}

class Machine {
    @GuardedBy("this") private final Part part = new Part();

    synchronized void bump() { part.n++; }

    synchronized Part part() { return part; } // error: escape
}
