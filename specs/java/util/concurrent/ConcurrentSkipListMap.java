package java.util.concurrent;

public class ConcurrentSkipListMap<K, V> implements ConcurrentMap<K, V>, java.util.NavigableMap<K, V>, Cloneable,
        java.io.Serializable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public ConcurrentSkipListMap() {}
    //@ ensures true;
    public ConcurrentSkipListMap(java.util.Comparator<? super K> comparator) {}
    //@ context m.state(read);
    //@ signals (RuntimeException e) true;
    @Calls({"put", "putAll"})
    public ConcurrentSkipListMap(java.util.Map<? extends K, ? extends V> m) {}
    //@ context m.state(read);
    //@ signals (RuntimeException e) true;
    public ConcurrentSkipListMap(java.util.SortedMap<K, ? extends V> m) {}

    // Unlike Object's, these call methods that a subclass may override.
    public boolean equals(Object other);
    public int hashCode();
}
