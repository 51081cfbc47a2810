package jverify.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** How the accesses to a collection or a map race, or order threads. */
abstract class Container {
    boolean isConcurrent, isImmutable, isSorted, rejectsNull;
    Comparator<Object> order;
    /** Counts the changes of size. */
    int version;

    void reads() {
        if (isConcurrent) {
            Vm.turn();
            Vm.acquire(this);
        } else if (!isImmutable) {
            Vm.read(this);
        }
    }

    void writes() {
        if (isImmutable) throw new UnsupportedOperationException();
        if (isConcurrent) {
            reads();
            Vm.release(this);
        } else {
            Vm.write(this);
        }
    }

    Object admitted(Object item) {
        if (item == null && rejectsNull) throw new NullPointerException();
        return item;
    }

    int find(Items items, Object item) {
        if (!isSorted) return items.indexOf(item);
        int at = items.rank(item, order) - 1;
        return at >= 0 && ComparatorModel.compareBy(order, items.get(at), item) == 0 ? at : -1;
    }
}

/** Every list, set and queue. A hashed one keeps the order of insertion. */
class Sequence extends Container {
    Items items = new Items();
    boolean isSet;
    int capacity = Integer.MAX_VALUE;

    static Sequence immutable(boolean isSet, Object[] elements) {
        Sequence made = (Sequence) (isSet ? (Object) new HashSet<Object>() : new ArrayList<Object>());
        made.rejectsNull = true;
        for (int i = 0; i < elements.length; i++) {
            if (!made.insert(i, Vm.load(elements, i))) throw new IllegalArgumentException("duplicate element");
        }
        made.isImmutable = true;
        return made;
    }

    boolean insert(int index, Object item) {
        admitted(item);
        if (items.count == capacity || isSet && find(items, item) >= 0) return false;
        items.insert(isSorted ? items.rank(item, order) : index, item);
        changed();
        return true;
    }

    Object delete(int index) {
        Object removed = items.remove(index);
        changed();
        return removed;
    }

    void changed() { version++; }

    private int within(int index, int limit) {
        if (index < 0 || index >= limit) {
            throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + items.count);
        }
        return index;
    }

    private int present(int index) {
        if (items.count == 0) throw new NoSuchElementException();
        return index;
    }

    private boolean forced(boolean isAdded) {
        if (!isAdded && !isSet) throw new IllegalStateException("Queue full");
        return isAdded;
    }

    public int size() { reads(); return items.count; }
    public boolean isEmpty() { return size() == 0; }
    public boolean contains(Object item) { reads(); return (isSet ? find(items, item) : items.indexOf(item)) >= 0; }
    int indexOf(Object item) { reads(); return items.indexOf(item); }
    Object get(int index) { reads(); return items.get(within(index, items.count)); }
    Object peek() { reads(); return items.count == 0 ? null : items.get(0); }
    Object peekFirst() { return peek(); }
    Object peekLast() { reads(); return items.count == 0 ? null : items.get(items.count - 1); }
    Object getFirst() { reads(); return items.get(present(0)); }
    Object getLast() { reads(); return items.get(present(items.count - 1)); }
    Object first() { return getFirst(); }
    Object last() { return getLast(); }
    public Iterator<Object> iterator() { reads(); return new Walker(this); }
    public String toString() { reads(); return "[" + items.copy().join() + "]"; }

    boolean offer(Object item) { writes(); return insert(items.count, item); }
    boolean offerLast(Object item) { return offer(item); }
    boolean offerFirst(Object item) { writes(); return insert(0, item); }
    public boolean add(Object item) { return forced(offer(item)); }
    void addLast(Object item) { forced(offer(item)); }
    void addFirst(Object item) { forced(offerFirst(item)); }
    void push(Object item) { addFirst(item); }
    void add(int index, Object item) { writes(); insert(within(index, items.count + 1), item); }
    Object poll() { writes(); return items.count == 0 ? null : delete(0); }
    Object pollFirst() { return poll(); }
    Object pollLast() { writes(); return items.count == 0 ? null : delete(items.count - 1); }
    Object remove() { writes(); return delete(present(0)); }
    Object removeFirst() { return remove(); }
    Object pop() { return remove(); }
    Object removeLast() { writes(); return delete(present(items.count - 1)); }
    Object remove(int index) { writes(); return delete(within(index, items.count)); }
    public void clear() { writes(); items = new Items(); changed(); }
    void sort(Comparator<Object> by) { writes(); items = items.sorted(by); changed(); }

    public boolean remove(Object item) {
        writes();
        int at = isSet ? find(items, item) : items.indexOf(item);
        if (at >= 0) delete(at);
        return at >= 0;
    }

    Object set(int index, Object item) {
        writes();
        Object old = items.get(within(index, items.count));
        items.set(index, item);
        return old;
    }

    boolean addAll(Collection<Object> source) {
        int before = version;
        for (Object item : source.toArray()) add(item);
        return version != before;
    }

    public Object[] toArray() {
        reads();
        Object[] array = new Object[items.count];
        for (int i = 0; i < array.length; i++) array[i] = items.get(i);
        return array;
    }

    public void forEach(Consumer<? super Object> action) {
        for (Iterator<Object> rest = iterator(); rest.hasNext(); ) action.accept(rest.next());
    }

    boolean removeIf(Predicate<Object> test) {
        int before = version;
        for (Iterator<Object> rest = iterator(); rest.hasNext(); ) {
            if (test.test(rest.next())) rest.remove();
        }
        return version != before;
    }
}

/** Fails fast, or for a concurrent collection walks a snapshot. */
final class Walker implements Iterator<Object> {
    private final Sequence source;
    private final Items items;
    private int next, version;
    private boolean mayRemove;

    Walker(Sequence source) {
        this.source = source;
        items = source.isConcurrent ? source.items.copy() : source.items;
        version = source.version;
    }

    public boolean hasNext() {
        if (source.isConcurrent) return next < items.count;
        return next != source.size();
    }

    public Object next() {
        boolean hasNext = hasNext();
        if (!source.isConcurrent && version != source.version) throw new ConcurrentModificationException();
        if (!hasNext) throw new NoSuchElementException();
        mayRemove = true;
        return items.get(next++);
    }

    public void remove() {
        if (!mayRemove) throw new IllegalStateException();
        mayRemove = false;
        if (source.isConcurrent) source.remove(items.get(next - 1));
        else source.remove(--next);
        version = source.version;
    }
}

class Channel extends Sequence {
    private final Gate hasItem = new Gate(false), hasRoom = new Gate(true);

    Channel() { isConcurrent = rejectsNull = true; }

    void changed() { hasItem.isOpen = items.count > 0; hasRoom.isOpen = items.count < capacity; }
    void put(Object item) throws InterruptedException { send(item, false); }
    boolean offer(Object item, long time, TimeUnit unit) throws InterruptedException { return send(item, true); }
    Object take() throws InterruptedException { return receive(false); }
    Object poll(long time, TimeUnit unit) throws InterruptedException { return receive(true); }

    private boolean send(Object item, boolean isTimed) throws InterruptedException {
        if (!hasRoom.await(isTimed)) return false;
        Vm.acquire(this);
        Vm.release(this);
        return insert(items.count, item);
    }

    private Object receive(boolean isTimed) throws InterruptedException {
        if (!hasItem.await(isTimed)) return null;
        Vm.acquire(this);
        Vm.release(this);
        return delete(0);
    }
}

final class ListModel {
    static Object of() { return of(new Object[0]); }
    static Object of(Object[] elements) { return Sequence.immutable(false, elements); }
    static Object of(Object a) { return of(new Object[] {a}); }
    static Object of(Object a, Object b) { return of(new Object[] {a, b}); }
    static Object of(Object a, Object b, Object c) { return of(new Object[] {a, b, c}); }
    static Object of(Object a, Object b, Object c, Object d) { return of(new Object[] {a, b, c, d}); }
    static Object of(Object a, Object b, Object c, Object d, Object e) { return of(new Object[] {a, b, c, d, e}); }
    static Object copyOf(Collection<Object> source) { return of(source.toArray()); }
}

final class SetModel {
    static Object of() { return of(new Object[0]); }
    static Object of(Object[] elements) { return Sequence.immutable(true, elements); }
    static Object of(Object a) { return of(new Object[] {a}); }
    static Object of(Object a, Object b) { return of(new Object[] {a, b}); }
    static Object of(Object a, Object b, Object c) { return of(new Object[] {a, b, c}); }
}

final class IterableModel {
    void forEach(Consumer<Object> action) { for (Object item : (Iterable<Object>) (Object) this) action.accept(item); }
}

class ArrayListModel extends Sequence {
    ArrayListModel() {}
    ArrayListModel(int capacity) { this(); }
    ArrayListModel(Collection<Object> source) { this(); addAll(source); }
}

class LinkedListModel extends Sequence {
    LinkedListModel() {}
    LinkedListModel(Collection<Object> source) { this(); addAll(source); }
}

class ArrayDequeModel extends Sequence {
    ArrayDequeModel() { rejectsNull = true; }
    ArrayDequeModel(int capacity) { this(); }
    ArrayDequeModel(Collection<Object> source) { this(); addAll(source); }
}

class PriorityQueueModel extends Sequence {
    PriorityQueueModel() { isSorted = rejectsNull = true; }
    PriorityQueueModel(Comparator<Object> order) { this(); this.order = order; }
}

class HashSetModel extends Sequence {
    HashSetModel() { isSet = true; }
    HashSetModel(int capacity) { this(); }
    HashSetModel(Collection<Object> source) { this(); addAll(source); }
}

class LinkedHashSetModel extends Sequence {
    LinkedHashSetModel() { isSet = true; }
    LinkedHashSetModel(Collection<Object> source) { this(); addAll(source); }
}

class TreeSetModel extends Sequence {
    TreeSetModel() { isSet = isSorted = rejectsNull = true; }
    TreeSetModel(Comparator<Object> order) { this(); this.order = order; }
    TreeSetModel(Collection<Object> source) { this(); addAll(source); }
}

class CopyOnWriteArrayListModel extends Sequence {
    CopyOnWriteArrayListModel() { isConcurrent = true; }
    CopyOnWriteArrayListModel(Collection<Object> source) { this(); addAll(source); }
}

class ConcurrentLinkedQueueModel extends Channel {
    ConcurrentLinkedQueueModel() {}
}

class ConcurrentLinkedDequeModel extends Channel {
    ConcurrentLinkedDequeModel() {}
}

class LinkedBlockingQueueModel extends Channel {
    LinkedBlockingQueueModel() {}
    LinkedBlockingQueueModel(int capacity) { this.capacity = capacity; }
}

class ArrayBlockingQueueModel extends Channel {
    ArrayBlockingQueueModel(int capacity) { this.capacity = capacity; }
}
