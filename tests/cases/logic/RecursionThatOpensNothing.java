// Recursion on a predicate ends only if the instance really came out of the one that was given.
final class Node {
    int item;
    Node next;
    //@ resource list() = Perm(item, 1) ** Perm(next, 1) ** next.list();
    //@ group part(frac p) = Perm(item, p) ** Perm(next, p) ** next.part(p);

    /*@ requires n.list();
      @ ensures false;
      @ static ghost void pastTheEnd(Node n) { pastTheEnd(n == null ? null : n.next); } // error: termination
      @*/

    /*@ requires part(p);
      @ ensures false;
      @ ghost void halves(frac p) { halves(p\2); } // error: termination
      @*/

    /*@ requires list();
      @ ensures false;
      @ ghost void reclosed() { unfold list(); fold list(); reclosed(); } // error: termination
      @*/

    /*@ requires a.list() ** b.list();
      @ ensures false;
      @ static ghost void swapped(Node a, Node b) { swapped(b, a); } // error: termination
      @*/

    /*@ requires a.list() ** b.list();
      @ ensures false;
      @ static ghost void dropped(Node a, Node b) { dropped(null, null); } // error: termination
      @*/

    /*@ requires part(p);
      @ pure int climb(frac p) = climb(p\2) + 1; // error: termination
      @*/
}
