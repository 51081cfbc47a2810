package jverify.model;

import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/** The memory effects of a volatile variable. */
abstract class Atomic {
    void reads() { Vm.turn(); Vm.acquire(this); }
    void writes() { Vm.turn(); Vm.release(this); }
    void updates() { reads(); Vm.release(this); }
}

class AtomicIntegerModel extends Atomic {
    private int value;

    AtomicIntegerModel() {}
    AtomicIntegerModel(int value) { this.value = value; }

    int get() { reads(); return value; }
    void set(int next) { writes(); value = next; }
    int getAndSet(int next) { updates(); int old = value; value = next; return old; }
    int addAndGet(int delta) { updates(); return value += delta; }
    int getAndAdd(int delta) { return addAndGet(delta) - delta; }
    int incrementAndGet() { return addAndGet(1); }
    int decrementAndGet() { return addAndGet(-1); }
    int getAndIncrement() { return getAndAdd(1); }
    int getAndDecrement() { return getAndAdd(-1); }
    int intValue() { return get(); }
    long longValue() { return get(); }
    public String toString() { return "" + get(); }

    boolean compareAndSet(int expected, int next) {
        reads();
        if (value != expected) return false;
        Vm.release(this);
        value = next;
        return true;
    }

    int updateAndGet(IntUnaryOperator update) {
        while (true) {
            int old = get(), next = update.applyAsInt(old);
            if (compareAndSet(old, next)) return next;
        }
    }
}

class AtomicLongModel extends Atomic {
    private long value;

    AtomicLongModel() {}
    AtomicLongModel(long value) { this.value = value; }

    long get() { reads(); return value; }
    void set(long next) { writes(); value = next; }
    long getAndSet(long next) { updates(); long old = value; value = next; return old; }
    long addAndGet(long delta) { updates(); return value += delta; }
    long getAndAdd(long delta) { return addAndGet(delta) - delta; }
    long incrementAndGet() { return addAndGet(1); }
    long decrementAndGet() { return addAndGet(-1); }
    long getAndIncrement() { return getAndAdd(1); }
    long getAndDecrement() { return getAndAdd(-1); }
    int intValue() { return (int) get(); }
    long longValue() { return get(); }
    public String toString() { return "" + get(); }

    boolean compareAndSet(long expected, long next) {
        reads();
        if (value != expected) return false;
        Vm.release(this);
        value = next;
        return true;
    }

    long updateAndGet(LongUnaryOperator update) {
        while (true) {
            long old = get(), next = update.applyAsLong(old);
            if (compareAndSet(old, next)) return next;
        }
    }
}

class LongAdderModel extends AtomicLongModel {
    void add(long delta) { addAndGet(delta); }
    void increment() { addAndGet(1); }
    void decrement() { addAndGet(-1); }
    long sum() { return get(); }
}

class AtomicReferenceModel extends Atomic {
    private Object value;

    AtomicReferenceModel() {}
    AtomicReferenceModel(Object value) { this.value = value; }

    Object get() { reads(); return value; }
    void set(Object next) { writes(); value = next; }
    Object getAndSet(Object next) { updates(); Object old = value; value = next; return old; }
    public String toString() { return "" + get(); }

    boolean compareAndSet(Object expected, Object next) {
        reads();
        if (value != expected) return false;
        Vm.release(this);
        value = next;
        return true;
    }

    Object updateAndGet(UnaryOperator<Object> update) {
        while (true) {
            Object old = get(), next = update.apply(old);
            if (compareAndSet(old, next)) return next;
        }
    }
}

/** Its values are the two shared boxes. */
class AtomicBooleanModel extends AtomicReferenceModel {
    AtomicBooleanModel() { this(false); }
    AtomicBooleanModel(boolean value) { super(value); }

    boolean get_() { return (Boolean) super.get(); }
    public String toString() { return "" + super.get(); }
    boolean getAndSet(boolean next) { return (Boolean) super.getAndSet((Object) next); }
}
