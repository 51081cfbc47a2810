package set;

/**
 * The paper's set, whose {@code has} is called both with and without its lock.
 *
 * <p>It differs from the paper's in these ways:
 * <ul>
 *   <li>The paper's {@code List.add} makes a node and drops it. Here the node is linked in.
 *   <li>The lock is committed as {@code new} returns, so the constructor needs no {@code commit}
 *       and no exact class, and a subclass can call it. No contract mentions {@code initialized}.
 *   <li>{@code has} keeps the paper's contract. The other methods rely on the implicit one, which
 *       says the same, so they too may be called with the lock held.
 *   <li>{@code BoundedSet}, which the paper only sketches, is given.
 * </ul>
 */
public class Set {
    private List elements;

    //@ resource inv() = Perm(elements, 1) ** elements != null ** elements.state();

    //@ ensures true;
    public Set(Object first) {
        elements = new List(first, null);
    }

    //@ given lockset S;
    //@ context Lockset(S) ** (S.contains(this) ==> inv());
    public boolean has(Object element) {
        synchronized (this) {
            return elements.has(element);
        }
    }

    /** Says whether the element is new and was added. */
    //@ requires true;
    public synchronized boolean add(Object element) {
        if (has(element)) {
            return false;
        }
        elements.add(element);
        notifyAll();
        return true;
    }

    /** Blocks until the element is in the set. */
    //@ requires true;
    public synchronized void visit(Object element) throws InterruptedException {
        while (!has(element)) {
            wait();
        }
    }
}
