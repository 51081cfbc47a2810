// Two threads write a far node of a list; the route passes MAX_REPEATS in infer/policy.
class Node {
    Node next;
    int value;

    void bump() { this.next.next.next.value++; }

    static void run(Node head) {
        new Thread(() -> head.bump()).start();
        head.bump(); // error-somewhere: permission|unsupported
    }
}
