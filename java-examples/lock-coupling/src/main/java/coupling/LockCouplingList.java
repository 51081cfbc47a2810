package coupling;

import java.util.concurrent.locks.ReentrantLock;

/**
 * The paper's sorted list with hand-over-hand locking: an insertion locks the next node before it
 * lets go of the one that it is at, so many insertions can be under way at once.
 *
 * <p>It differs from the paper's in these ways:
 * <ul>
 *   <li>The paper does not commit a node that it adds at the end, so nothing could lock that node.
 *   <li>The paper raises a node's count after releasing its predecessor, which by then has taken
 *       its half of the count along. Here the count is raised while both are locked.
 *   <li>The paper's {@code size} dereferences the head of an empty list, and asks for an invariant
 *       that clients cannot get. Here it gives 0 then, and takes the lock itself.
 *   <li>Counts are Java ints, so a full list refuses to grow.
 *   <li>Values are final, so a node need not be locked just to compare with it.
 * </ul>
 */
@SuppressWarnings("serial")
public final class LockCouplingList extends ReentrantLock implements SortedIntList {
    private Node/*@<this>@*/ head;

    /*@ resource inv(int size) = Perm(head, 1) ** size >= 0
      @     ** (head == null ? size == 0 : (initialized(head) ** PointsTo(head.count, 1\2, size)));
      @*/

    //@ ensures true;
    public LockCouplingList() {}

    @Override
    public int size() {
        lock();
        try {
            return head == null ? 0 : head.count;
        } finally {
            unlock();
        }
    }

    @Override
    public void insert(int value) {
        lock();
        Node/*@<this>@*/ first = head;
        int size = first == null ? 0 : first.count;
        if (size == Integer.MAX_VALUE) {
            unlock();
        } else if (first == null || value <= first.value) {
            Node/*@<this>@*/ node = new Node/*@<this>@*/(value, first) /*@ given { rest = size } @*/;
            //@ commit node;
            head = node;
            unlock();
        } else {
            first.lock();
            first.count++;
            unlock();
            first.insert(value);
        }
    }
}
