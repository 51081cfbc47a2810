package java.util.concurrent;

public class ConcurrentHashMap<K, V> implements ConcurrentMap<K, V>, java.io.Serializable {
    //@ public group state(frac p) = true;

    //@ ensures true;
    public ConcurrentHashMap() {}
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public ConcurrentHashMap(int initialCapacity) {}
    //@ context m.state(read);
    //@ signals (NullPointerException e) true;
    @Calls({"putAll", "size"})
    public ConcurrentHashMap(java.util.Map<? extends K, ? extends V> m) {}
    //@ signals (IllegalArgumentException e) true;
    public ConcurrentHashMap(int initialCapacity, float loadFactor) {}
    //@ signals (IllegalArgumentException e) true;
    public ConcurrentHashMap(int initialCapacity, float loadFactor, int concurrencyLevel) {}

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();
    //@ ensures \result instanceof jverify.Shared;
    public ConcurrentHashMap.KeySetView<K, V> keySet();
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) mappedValue == null;
    public ConcurrentHashMap.KeySetView<K, V> keySet(V mappedValue);
    //@ ensures \result instanceof jverify.Shared;
    public static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet();
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet(int initialCapacity);
    public void forEach(long parallelismThreshold, java.util.function.BiConsumer<? super K, ? super V> action);
    public <U> void forEach(long parallelismThreshold,
            java.util.function.BiFunction<? super K, ? super V, ? extends U> transformer,
            java.util.function.Consumer<? super U> action);

    public static final class KeySetView<K, V> implements java.io.Serializable, java.util.Set<K> {
        //@ public group state(frac p) = true;

        //@ ensures \result >= 0;
        public final int size();
        //@ ensures true;
        public final boolean isEmpty();
    }

    // Unlike Object's, this calls methods that a subclass may override.
    public boolean equals(Object other);
}
