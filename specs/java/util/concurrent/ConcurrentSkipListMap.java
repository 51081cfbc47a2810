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
    public ConcurrentSkipListMap(@Later java.util.Comparator<? super K> comparator) {}
    //@ signals (RuntimeException e) true;
    @Calls({"put", "putAll"})
    public ConcurrentSkipListMap(@Reads java.util.Map<? extends K, ? extends V> m) {}
    //@ signals (RuntimeException e) true;
    public ConcurrentSkipListMap(@Reads java.util.SortedMap<K, ? extends V> m) {}

    // Unlike Object's, these call methods that a subclass may override.
    public boolean equals(Object other);
    public int hashCode();
}
