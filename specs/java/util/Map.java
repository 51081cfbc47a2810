package java.util;

import java.util.function.BiFunction;

public interface Map<K, V> extends jverify.Mutable {
    //@ requires state(read);
    //@ ensures \result >= 0;
    /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    /*@ pure @*/ boolean isEmpty();

    //@ context state(read);
    boolean containsKey(Object key);
    //@ context state(read);
    boolean containsValue(Object value);

    //@ context this instanceof LinkedHashMap || this instanceof jverify.View
    //@     && ((jverify.View) this).source instanceof LinkedHashMap ? state(1) : state(read);
    V get(Object key);
    //@ context this instanceof LinkedHashMap || this instanceof jverify.View
    //@     && ((jverify.View) this).source instanceof LinkedHashMap ? state(1) : state(read);
    default V getOrDefault(Object key, V defaultValue);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    V put(K key, V value);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default V putIfAbsent(K key, V value);

    //@ context state(1);
    //@ context m != this ==> m.state(read);
    //@ signals (NullPointerException e) m == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    void putAll(Map<? extends K, ? extends V> m);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    V remove(Object key);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default boolean remove(Object key, Object value);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default boolean replace(K key, V oldValue, V newValue);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default V replace(K key, V value);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    void clear();
    //@ context state(1);
    //@ signals (NullPointerException e) mappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default V computeIfAbsent(K key, @Callback java.util.function.Function<? super K, ? extends V> mappingFunction);
    //@ context state(1);
    //@ signals (NullPointerException e) remappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default V computeIfPresent(K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ context state(1);
    //@ signals (NullPointerException e) remappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default V compute(K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ context state(1);
    //@ signals (NullPointerException e) function == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default void replaceAll(@Callback BiFunction<? super K, ? super V, ? extends V> function);

    //@ context state(1);
    //@ signals (NullPointerException e) value == null || remappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default V merge(K key, V value, @Callback BiFunction<? super V, ? super V, ? extends V> remappingFunction);

    //@ context state(read);
    //@ signals (NullPointerException e) action == null;
    default void forEach(@Callback java.util.function.BiConsumer<? super K, ? super V> action);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    Set<K> keySet();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    Collection<V> values();
    //@ context state(read);
    //@ ensures \result instanceof jverify.Entries && ((jverify.View) \result).source == this;
    Set<Map.Entry<K, V>> entrySet();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    boolean equals(Object other);

    //@ context state(read);
    int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    String toString();

    //@ ensures \result instanceof jverify.Shared;
    static <K, V> Map<K, V> of();
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null;
    static <K, V> Map<K, V> of(K k1, V v1);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null || v3 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null || k8 == null || v8 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null || k8 == null || v8 == null || k9 == null || v9 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8,
            V v8, K k9, V v9);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null || k8 == null || v8 == null || k9 == null || v9 == null || k10 == null || v10 == null;
    //@ signals (IllegalArgumentException e) true;
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8,
            V v8, K k9, V v9, K k10, V v10);

    //@ context map.state(read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) true;
    static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) k == null || v == null;
    static <K, V> Map.Entry<K, V> entry(K k, V v);

    public interface Entry<K, V> {
        //@ ensures true;
        K getKey();
        //@ ensures true;
        V getValue();
        //@ context this instanceof jverify.View ==> ((jverify.View) this).state(1);
        //@ signals (UnsupportedOperationException e)
        //@     !(this instanceof jverify.View && ((jverify.View) this).source instanceof HashMap);
        V setValue(V value);
    }
}
