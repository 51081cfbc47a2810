package set;

/** The one lock guards the inherited list and the count together. */
public final class BoundedSet extends Set {
    private final int capacity;
    private int count = 1;

    //@ resource inv() = Perm(count, 1) ** 1 <= count ** count <= capacity;

    //@ requires capacity >= 1;
    public BoundedSet(Object first, int capacity) {
        super(first);
        this.capacity = capacity;
    }

    @Override
    public synchronized boolean add(Object element) {
        if (count == capacity) {
            return false;
        }
        // The superclass takes the lock again, so the count must be within its bounds at the call.
        boolean isAdded = super.add(element);
        if (isAdded && count < capacity) {
            count++;
        }
        return isAdded;
    }

    //@ ensures 1 <= \result && \result <= capacity;
    public synchronized int size() {
        return count;
    }
}
