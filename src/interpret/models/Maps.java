package jverify.model;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Every map. A hashed one keeps the order of insertion. */
class Table extends Container {
    Items keys = new Items(), values = new Items();
    /** Shut while a concurrent map runs a caller's function, which is atomic. */
    private final Gate idle = new Gate(true);
    private ThreadModel computer;

    void writes() {
        if (!isConcurrent) {
            super.writes();
            return;
        }
        if (computer == Vm.current()) throw new IllegalStateException("Recursive update");
        Vm.pass(idle, null, false);
        Vm.acquire(this);
        Vm.release(this);
    }

    private Object lookUp(Object key, Object absent) {
        int at = find(keys, admitted(key));
        return at < 0 ? absent : values.get(at);
    }

    private Object store(Object key, Object value) {
        if (isConcurrent) admitted(value);
        int at = find(keys, admitted(key));
        if (at >= 0) {
            Object old = values.get(at);
            values.set(at, value);
            return old;
        }
        at = isSorted ? keys.rank(key, order) : keys.count;
        keys.insert(at, key);
        values.insert(at, value);
        version++;
        return null;
    }

    private Object delete(Object key) {
        int at = find(keys, admitted(key));
        if (at < 0) return null;
        version++;
        keys.remove(at);
        return values.remove(at);
    }

    int size() { reads(); return keys.count; }
    boolean isEmpty() { return size() == 0; }
    boolean containsKey(Object key) { reads(); return find(keys, admitted(key)) >= 0; }
    boolean containsValue(Object value) { reads(); return values.indexOf(value) >= 0; }
    Object get(Object key) { return getOrDefault(key, null); }
    Object getOrDefault(Object key, Object absent) { reads(); return lookUp(key, absent); }
    Object put(Object key, Object value) { writes(); return store(key, value); }
    Object remove(Object key) { writes(); return delete(key); }
    void clear() { writes(); keys = new Items(); values = new Items(); version++; }
    void putAll(Map<Object, Object> source) { source.forEach((key, value) -> put(key, value)); }
    Object keySet() { return new TableView(this, TableView.KEYS); }
    Object values() { return new TableView(this, TableView.VALUES); }
    TableView entrySet() { return new TableView(this, TableView.ENTRIES); }
    public String toString() { reads(); return "{" + entries().join() + "}"; }

    void forEach(BiConsumer<Object, Object> action) {
        entrySet().forEach(entry -> action.accept(((TableEntry) entry).getKey(), ((TableEntry) entry).getValue()));
    }

    Object putIfAbsent(Object key, Object value) {
        writes();
        Object old = lookUp(key, null);
        return old == null ? store(key, value) : old;
    }

    Object computeIfAbsent(Object key, Function<Object, Object> make) {
        return compute(key, (same, old) -> old == null ? make.apply(key) : old);
    }

    Object computeIfPresent(Object key, BiFunction<Object, Object, Object> change) {
        return compute(key, (same, old) -> old == null ? null : change.apply(key, old));
    }

    Object merge(Object key, Object value, BiFunction<Object, Object, Object> combine) {
        return compute(key, (same, old) -> old == null ? value : combine.apply(old, value));
    }

    Object compute(Object key, BiFunction<Object, Object, Object> change) {
        writes();
        computer = Vm.current();
        idle.isOpen = false;
        try {
            Object value = change.apply(key, lookUp(key, null));
            if (value == null) delete(key);
            else store(key, value);
            return value;
        } finally {
            if (isConcurrent) Vm.release(this);
            computer = null;
            idle.isOpen = true;
        }
    }

    Items entries() {
        Items entries = new Items();
        for (int i = 0; i < keys.count; i++) entries.add(new TableEntry(this, keys.get(i), values.get(i)));
        return entries;
    }
}

final class TableEntry implements Map.Entry<Object, Object> {
    private final Table table;
    private final Object key;
    private Object value;

    TableEntry(Table table, Object key, Object value) { this.table = table; this.key = key; this.value = value; }

    public Object getKey() { return key; }
    public Object getValue() { return value; }
    public Object setValue(Object value) { this.value = value; return table.put(key, value); }
    public String toString() { return key + "=" + value; }
}

final class TableView extends Sequence implements Set<Object> {
    static final int KEYS = 0, VALUES = 1, ENTRIES = 2;

    private final Table table;
    private final int part;

    TableView(Table table, int part) {
        this.table = table;
        this.part = part;
        isConcurrent = table.isConcurrent;
    }

    void reads() {
        table.reads();
        if (part != ENTRIES) items = part == KEYS ? table.keys : table.values;
        else if (version != table.version) items = table.entries();
        version = table.version;
    }

    public java.util.Iterator<Object> iterator() {
        // The entries hold values, which may have changed since the last walk.
        version = -1;
        return super.iterator();
    }

    void writes() { Vm.unsupported("a change to a map through a view of it"); }
}

class HashMapModel extends Table {
    HashMapModel() {}
    HashMapModel(int capacity) { this(); }
    HashMapModel(Map<Object, Object> source) { this(); putAll(source); }
}

class LinkedHashMapModel extends Table {
    LinkedHashMapModel() {}
    LinkedHashMapModel(int capacity) { this(); }
    LinkedHashMapModel(Map<Object, Object> source) { this(); putAll(source); }
}

class TreeMapModel extends Table {
    TreeMapModel() { isSorted = rejectsNull = true; }
    TreeMapModel(Comparator<Object> order) { this(); this.order = order; }
    TreeMapModel(java.util.SortedMap<Object, Object> source) { this(); order = ((Table) (Object) source).order; putAll(source); }
    TreeMapModel(Map<Object, Object> source) { this(); putAll(source); }
}

class ConcurrentHashMapModel extends Table {
    ConcurrentHashMapModel() { isConcurrent = rejectsNull = true; }
    ConcurrentHashMapModel(int capacity) { this(); }
    ConcurrentHashMapModel(Map<Object, Object> source) { this(); putAll(source); }
}
