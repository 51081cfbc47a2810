// A helper object is written with and without its lock at once; its class passes MAX_OWNED_SUBTYPES in infer/guards.
class Part { int n; }
class Part0 extends Part {} class Part1 extends Part {} class Part2 extends Part {}
class Part3 extends Part {} class Part4 extends Part {} class Part5 extends Part {}
class Part6 extends Part {} class Part7 extends Part {} class Part8 extends Part {}

class Machine {
    private final Part part = new Part();

    synchronized void bump() { part.n++; }

    static void run() {
        Machine machine = new Machine();
        new Thread(() -> machine.bump()).start();
        machine.part.n = 0; // error: permission
    }
}
