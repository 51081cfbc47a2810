// A list segment grows at its end by a lemma, and joins the rest of the list by another.
final class Node {
    int item;
    Node next;
    //@ resource list() = Perm(item, 1) ** Perm(next, 1) ** next.list();
    //@ resource segment(Node end) = this != end ==> (Perm(item, 1) ** Perm(next, 1) ** (next == null ==> end == null) ** next.segment(end));

    /*@ requires (from == null ==> to == null) ** from.segment(to) ** to.list();
      @ ensures from.list();
      @ static ghost void join(Node from, Node to) {
      @     if (from != to) { join(from.next, to); }
      @ }
      @*/

    /*@ requires (from == null ==> to == null) ** from.segment(to) ** Perm(to.item, 1) ** PointsTo(to.next, 1, after) ** after.list();
      @ ensures from.segment(after) ** after.list();
      @ static ghost void extend(Node from, Node to, Node after) {
      @     if (from != to) { extend(from.next, to, after); }
      @ }
      @*/

    //@ context first.list();
    static void clear(Node first) {
        Node cursor = first;
        //@ loop_invariant (first == null ==> cursor == null) ** first.segment(cursor) ** cursor.list();
        while (cursor != null) {
            cursor.item = 0;
            Node after = cursor.next;
            //@ ghost extend(first, cursor, after);
            cursor = after;
        }
        //@ ghost join(first, cursor);
    }
}
