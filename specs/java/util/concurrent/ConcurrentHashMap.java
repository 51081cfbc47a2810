package java.util.concurrent;

public class ConcurrentHashMap<K, V> implements ConcurrentMap<K, V>, java.io.Serializable {
    //@ public group state(frac p) = true;

    //@ ensures true;
    public ConcurrentHashMap() {}
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public ConcurrentHashMap(int initialCapacity) {}
    //@ signals (NullPointerException e) true;
    @Calls({"putAll", "size"})
    public ConcurrentHashMap(@Reads java.util.Map<? extends K, ? extends V> m) {}
    //@ signals (IllegalArgumentException e) true;
    public ConcurrentHashMap(int initialCapacity, float loadFactor) {}
    //@ signals (IllegalArgumentException e) true;
    public ConcurrentHashMap(int initialCapacity, float loadFactor, int concurrencyLevel) {}

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();
    //@ ensures true;
    @Shared
    public ConcurrentHashMap.KeySetView<K, V> keySet();
    //@ signals (NullPointerException e) mappedValue == null;
    @Shared
    public ConcurrentHashMap.KeySetView<K, V> keySet(V mappedValue);
    //@ ensures true;
    @Shared
    public static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet();
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Shared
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

    // A function that updates the same map may be refused.
    //@ signals (NullPointerException e) key == null || mappingFunction == null;
    //@ signals (IllegalStateException e) true;
    public V computeIfAbsent(@Compares @Keeps K key, @Callback java.util.function.Function<? super K, ? extends V> mappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null;
    //@ signals (IllegalStateException e) true;
    public V computeIfPresent(@Compares @Keeps K key, @Callback java.util.function.BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null;
    //@ signals (IllegalStateException e) true;
    public V compute(@Compares @Keeps K key, @Callback java.util.function.BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null || value == null;
    //@ signals (IllegalStateException e) true;
    public V merge(@Compares @Keeps K key, V value, @Callback java.util.function.BiFunction<? super V, ? super V, ? extends V> remappingFunction);

    //@ ensures \result != null;
    @Fresh
    public java.util.Enumeration<K> keys();
    //@ ensures \result != null;
    @Fresh
    public java.util.Enumeration<V> elements();
    //@ ensures \result >= 0;
    public long mappingCount();
}
