// What is written under a lock is read without it; the route passes MAX_DEPTH in infer/sources.
final class N0 { final N1 next = new N1(); }
final class N1 { final N2 next = new N2(); }
final class N2 { final N3 next = new N3(); }
final class N3 { final N4 next = new N4(); }
final class N4 { int value; }

class Owner {
    private final N0 head = new N0();

    synchronized void bump() { head.next.next.next.next.value++; }

    int peek() { return head.next.next.next.next.value; } // error: permission
}
