// A far node gets a value that the list forbids; past BLIND_DEPTH in verify/search.
final class Node {
    int value;
    Node next;

    //@ resource list() = Perm(value, 1) ** value >= 0 ** Perm(next, 1) ** next.list();

    //@ context list();
    void spoil() {
        Node node = this;
        node = node.next; if (node == null) return;
        node = node.next; if (node == null) return;
        node = node.next; if (node == null) return;
        node = node.next; if (node == null) return;
        node.value = -1; // error: postcondition
    }
}
