package jverify.model;

/**
 * What the interpreter does for the models. A model's code runs without interruption from one
 * {@code turn} or {@code pass} to the next, and its own fields are not watched for races.
 */
final class Vm {
    /** Lets other threads go first. */
    static native void turn();

    /** Like {@code turn}, but only once a gate is open or, if it is timed, at any moment. */
    static native void pass(Gate gate, Gate alarm, boolean isTimed);

    /** One of {@code 0} to {@code options - 1}; each but the first counts as a preemption. */
    static native int choose(int options);

    /** What this thread has done happens before what follows a later {@code acquire}. */
    static native void release(Object object);
    static native void acquire(Object object);
    static native boolean hasAcquired(Object object);

    /** An access to the object's state that can race. */
    static native void read(Object object);
    static native void write(Object object);

    static native int holdCount(Object monitor);
    /** Leaves the monitor however often it was entered. */
    static native void leave(Object monitor);
    static native void enter(Object monitor, int times);
    static native void checkInvariant(Object lock);

    static native ThreadModel current();
    static native void become(Thread thread);
    static native void spawn(Object thread, String name, boolean isDaemon);
    static native void runMain();

    /** These end the execution. */
    static native void exit();
    static native void monitorError(String message);
    static native void threadError(String message);
    static native void unsupported(String what);

    /** On an array of any type, with boxed elements. These accesses can race. */
    static native int length(Object array);
    static native Object load(Object array, int index);
    static native void store(Object array, int index, Object value);
    static native Object arrayLike(Object array, int length);

    /** The name and the value of each component in turn. */
    static native Object[] components(Object record);
    static native int identityHashCode(Object object);
    /** {@code equals} of a string or a box. */
    static native boolean isSameValue(Object value, Object other);
    static native String textOf(Object stringOrBox);
    /** Out of range, these give -1 and null. */
    static native int unitAt(String text, int index);
    static native String slice(String text, int from, int to);
    static native void print(String text);
}

final class Gate {
    boolean isOpen;

    Gate(boolean isOpen) { this.isOpen = isOpen; }

    /** Waits for the gate, an interrupt or a time limit, and says whether the gate is open. */
    boolean await(boolean isTimed) throws InterruptedException {
        Gate alarm = Vm.current().interruption;
        Vm.pass(this, alarm, isTimed);
        if (alarm.isOpen && ThreadModel.takeInterrupt()) throw new InterruptedException();
        return isOpen;
    }
}

/** A growing array. */
final class Items {
    private Object[] slots = new Object[4];
    int count;

    Object get(int index) { return slots[index]; }
    void set(int index, Object item) { slots[index] = item; }
    void add(Object item) { insert(count, item); }

    void insert(int index, Object item) {
        if (count == slots.length) {
            Object[] old = slots;
            slots = new Object[2 * count];
            for (int i = 0; i < count; i++) slots[i] = old[i];
        }
        for (int i = count++; i > index; i--) slots[i] = slots[i - 1];
        slots[index] = item;
    }

    Object remove(int index) {
        Object removed = slots[index];
        count--;
        for (int i = index; i < count; i++) slots[i] = slots[i + 1];
        return removed;
    }

    int indexOf(Object item) {
        for (int i = 0; i < count; i++) {
            if (item == slots[i] || item != null && item.equals(slots[i])) return i;
        }
        return -1;
    }

    /** The position after all items that are no greater, if they are sorted. */
    int rank(Object item, java.util.Comparator<Object> order) {
        int at = count;
        while (at > 0 && ComparatorModel.compareBy(order, slots[at - 1], item) > 0) at--;
        return at;
    }

    Items copy() {
        Items copy = new Items();
        for (int i = 0; i < count; i++) copy.add(slots[i]);
        return copy;
    }

    Items sorted(java.util.Comparator<Object> order) {
        Items sorted = new Items();
        for (int i = 0; i < count; i++) sorted.insert(sorted.rank(slots[i], order), slots[i]);
        return sorted;
    }

    String join() {
        String text = "";
        for (int i = 0; i < count; i++) text = i == 0 ? "" + slots[i] : text + ", " + slots[i];
        return text;
    }
}
