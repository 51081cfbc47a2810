// Two threads write the end of a route; past MAX_DEPTH in infer/sources and MAX_ROUTE in infer/policy and verify/ending.
final class N0 { final N1 next = new N1(); }
final class N1 { final N2 next = new N2(); }
final class N2 { final N3 next = new N3(); }
final class N3 { final N4 next = new N4(); }
final class N4 { final N5 next = new N5(); }
final class N5 { final N6 next = new N6(); }
final class N6 { final N7 next = new N7(); }
final class N7 { int value; }

class Owner {
    static void bump(N0 head) { head.next.next.next.next.next.next.next.value++; }

    static void run() {
        N0 head = new N0();
        new Thread(() -> bump(head)).start();
        bump(head); // error-somewhere: permission
    }
}
