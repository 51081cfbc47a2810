// Functions over a list follow it through pushes, appends and reversal.
final class Node {
    int item;
    Node next;
    //@ resource list() = Perm(item, 1) ** Perm(next, 1) ** next.list();

    //@ requires n.list();
    //@ ensures \result >= 0;
    //@ static pure int length(Node n) = n == null ? 0 : 1 + length(n.next);

    //@ requires n.list();
    //@ static pure seq<int> items(Node n) = n == null ? seq<int>{} : [n.item] + items(n.next);

    //@ ensures Perm(item, 1) ** Perm(next, 1) ** item == i ** next == n;
    Node(int i, Node n) { item = i; next = n; }

    //@ requires n.list();
    //@ ensures \result.list() ** items(\result) == [i] + \old(items(n)) ** length(\result) == \old(length(n)) + 1;
    static Node push(Node n, int i) { return new Node(i, n); }

    //@ context list();
    //@ ensures items(this) == \old(items(this)) + [i];
    void append(int i) {
        if (next == null) next = new Node(i, null); else next.append(i);
    }

    //@ requires n.list();
    //@ ensures \result.list() ** length(\result) == \old(length(n));
    static Node reverse(Node n) {
        Node done = null, rest = n;
        //@ loop_invariant done.list() ** rest.list() ** length(done) + length(rest) == \old(length(n));
        while (rest != null) {
            Node after = rest.next;
            rest.next = done;
            done = rest;
            rest = after;
        }
        return done;
    }

    //@ requires list();
    //@ ensures \result == (x \in items(this));
    /*@ pure @*/ boolean contains(int x) { return item == x || (next != null && next.contains(x)); }

    /*@ context n.list();
      @ ensures |items(n)| == length(n) ** items(n) == \old(items(n)) ** length(n) == \old(length(n));
      @ static ghost void agree(Node n) { if (n != null) { agree(n.next); } }
      @*/
}
