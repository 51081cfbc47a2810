package coupling;

import java.util.concurrent.locks.ReentrantLock;

/**
 * A node that counts the nodes from itself on. Half of that count is under its own lock and half
 * under its predecessor's, so it can be changed only with both.
 */
@SuppressWarnings("serial")
final class Node/*@<Object owner>@*/ extends ReentrantLock implements Owned/*@<owner>@*/ {
    final int value;
    int count;
    Node/*@<owner>@*/ next;

    /*@ resource couple(int own, int rest) =
      @     PointsTo(count, 1\2, own) ** Perm(next, 1) ** next != this ** rest >= 0
      @     ** (next == null ? rest == 0 : (initialized(next) ** PointsTo(next.count, 1\2, rest)));
      @
      @ resource inv(int own) = couple(own, own - 1);
      @*/

    //@ given int rest;
    //@ requires 0 <= rest ** rest < Integer.MAX_VALUE;
    //@ requires next == null ? rest == 0 : (initialized(next) ** PointsTo(next.count, 1\2, rest));
    //@ ensures fresh(this) ** couple(rest + 1, rest) ** PointsTo(count, 1\2, rest + 1);
    Node(int value, Node/*@<owner>@*/ next) {
        this.value = value;
        this.next = next;
        count = next == null ? 1 : next.count + 1;
    }

    /** Inserts after this node, which is locked and has already counted the new one, and unlocks it. */
    //@ given lockset S;
    //@ given int own;
    //@ requires Lockset(S + this) ** (\forall Owned x; S.contains(x); x.owner != owner);
    //@ requires couple(own, own - 2);
    //@ ensures Lockset(S);
    void insert(int added) {
        Node/*@<owner>@*/ following = next;
        if (following == null || added <= following.value) {
            Node/*@<owner>@*/ node = new Node/*@<owner>@*/(added, following) /*@ given { rest = own - 2 } @*/;
            //@ commit node;
            next = node;
            unlock();
        } else {
            following.lock();
            following.count++;
            unlock();
            following.insert(added);
        }
    }
}
