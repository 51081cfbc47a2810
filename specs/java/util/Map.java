package java.util;

import java.util.function.BiFunction;

public interface Map<K, V> extends jverify.Mutable {
    // Whether it ever holds null. No stub says, so a refusal that depends on this is an assumption.
    //@ ghost final boolean meetsNull;

    //@ requires state(read);
    //@ ensures \result >= 0;
    /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    /*@ pure @*/ boolean isEmpty();

    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    boolean containsKey(@Compares Object key);
    //@ signals (NullPointerException e) value == null && !(this instanceof jverify.AcceptsNull);
    @Reads @CallsElements("equals") @Refuses("NullPointerException")
    boolean containsValue(@Compares Object value);

    //@ context this instanceof LinkedHashMap || this instanceof jverify.View
    //@     && (((jverify.View) this).source instanceof LinkedHashMap || ((jverify.View) this).source instanceof jverify.View)
    //@     ? state(1) : state(read);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Refuses("NullPointerException")
    V get(@Compares Object key);
    //@ context this instanceof LinkedHashMap || this instanceof jverify.View
    //@     && (((jverify.View) this).source instanceof LinkedHashMap || ((jverify.View) this).source instanceof jverify.View)
    //@     ? state(1) : state(read);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Refuses("NullPointerException")
    default V getOrDefault(@Compares Object key, V defaultValue);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) (key == null || value == null) && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Writes @Refuses({"NullPointerException", "IllegalArgumentException"})
    V put(@Compares @Keeps K key, V value);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) (key == null || value == null) && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Writes @Refuses({"NullPointerException", "IllegalArgumentException"})
    default V putIfAbsent(@Compares @Keeps K key, V value);

    //@ signals (NullPointerException e) m == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) m != null && m.meetsNull && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Writes @Refuses({"RuntimeException", "IllegalArgumentException"})
    void putAll(@Reads Map<? extends K, ? extends V> m);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    V remove(@Compares Object key);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) (key == null || value == null) && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("NullPointerException")
    default boolean remove(@Compares Object key, @Compares Object value);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) (key == null || oldValue == null || newValue == null) && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange && this instanceof java.util.concurrent.ConcurrentMap;
    @Writes @Refuses({"NullPointerException", "IllegalArgumentException"})
    default boolean replace(@Compares K key, V oldValue, V newValue);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) (key == null || value == null) && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange && this instanceof java.util.concurrent.ConcurrentMap;
    @Writes @Refuses({"NullPointerException", "IllegalArgumentException"})
    default V replace(@Compares K key, V value);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    void clear();
    //@ signals (NullPointerException e) mappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) key == null && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    //@ signals (IllegalStateException e) this instanceof java.util.concurrent.ConcurrentHashMap;
    @Writes @Refuses({"RuntimeException", "IllegalArgumentException", "IllegalStateException"})
    default V computeIfAbsent(@Compares @Keeps K key, @Callback java.util.function.Function<? super K, ? extends V> mappingFunction);
    //@ signals (NullPointerException e) remappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("RuntimeException")
    default V computeIfPresent(@Compares K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) remappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) key == null && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    //@ signals (IllegalStateException e) this instanceof java.util.concurrent.ConcurrentHashMap;
    @Writes @Refuses({"RuntimeException", "IllegalArgumentException", "IllegalStateException"})
    default V compute(@Compares @Keeps K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) function == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) meetsNull && !(this instanceof jverify.AcceptsNull);
    @Writes @Refuses("RuntimeException")
    default void replaceAll(@Callback BiFunction<? super K, ? super V, ? extends V> function);

    //@ signals (NullPointerException e) value == null || remappingFunction == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) key == null && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Writes @Refuses({"RuntimeException", "IllegalArgumentException"})
    default V merge(@Compares @Keeps K key, V value, @Callback BiFunction<? super V, ? super V, ? extends V> remappingFunction);

    //@ signals (NullPointerException e) action == null;
    @Reads
    default void forEach(@Callback java.util.function.BiConsumer<? super K, ? super V> action);
    //@ ensures true;
    @Reads @View
    Set<K> keySet();
    //@ ensures true;
    @Reads @View
    Collection<V> values();
    //@ ensures \result instanceof jverify.Entries && ((jverify.View) \result).source == this;
    @Reads
    Set<Map.Entry<K, V>> entrySet();

    //@ context other != this && other instanceof jverify.Mutable
    //@     ==> (other instanceof LinkedHashMap || other instanceof jverify.View && ((jverify.View) other).source instanceof LinkedHashMap ? ((jverify.Mutable) other).state(1) : ((jverify.Mutable) other).state(read));
    @Reads
    boolean equals(Object other);

    //@ ensures true;
    @Reads @CallsElements("hashCode")
    int hashCode();
    //@ ensures \result != null;
    @Reads @CallsElements("toString")
    String toString();

    //@ ensures true;
    @Shared
    static <K, V> Map<K, V> of();
    //@ signals (NullPointerException e) k1 == null || v1 == null;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null || v3 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null || k8 == null || v8 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8, V v8);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null || k8 == null || v8 == null || k9 == null || v9 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8,
            V v8, K k9, V v9);
    //@ signals (NullPointerException e) k1 == null || v1 == null || k2 == null || v2 == null || k3 == null
    //@     || v3 == null || k4 == null || v4 == null || k5 == null || v5 == null || k6 == null || v6 == null
    //@     || k7 == null || v7 == null || k8 == null || v8 == null || k9 == null || v9 == null || k10 == null || v10 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <K, V> Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5, K k6, V v6, K k7, V v7, K k8,
            V v8, K k9, V v9, K k10, V v10);

    //@ signals (NullPointerException e) true;
    @Shared
    static <K, V> Map<K, V> copyOf(@Reads Map<? extends K, ? extends V> map);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) k == null || v == null;
    static <K, V> Map.Entry<K, V> entry(K k, V v);

    public interface Entry<K, V> {
        //@ signals (IllegalStateException e) this instanceof jverify.View
        //@     && (((jverify.View) this).source instanceof IdentityHashMap || ((jverify.View) this).source instanceof EnumMap);
        @Refuses("IllegalStateException")
        K getKey();
        //@ signals (IllegalStateException e) this instanceof jverify.View
        //@     && (((jverify.View) this).source instanceof IdentityHashMap || ((jverify.View) this).source instanceof EnumMap);
        @Refuses("IllegalStateException") @Iterates @Reads
        V getValue();
        //@ context this instanceof jverify.Mutable ==> ((jverify.Mutable) this).state(1);
        //@ signals (UnsupportedOperationException e)
        //@     !(this instanceof jverify.View && ((jverify.View) this).source instanceof HashMap);
        //@ signals (IllegalStateException e) this instanceof jverify.View
        //@     && (((jverify.View) this).source instanceof IdentityHashMap || ((jverify.View) this).source instanceof EnumMap);
        //@ signals (NullPointerException e) value == null && !(this instanceof jverify.View && ((jverify.View) this).source instanceof jverify.AcceptsNull);
        @Refuses({"IllegalStateException", "NullPointerException"}) @Iterates
        @Assumes("no other thread uses an entry of a thread-safe map while its value is set")
        V setValue(V value);

        //@ ensures \result != null;
        static <K extends Comparable<? super K>, V> Comparator<Map.Entry<K, V>> comparingByKey();
        //@ ensures \result != null;
        //@ signals (NullPointerException e) order == null;
        static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(@Later Comparator<? super K> order);
    }
}
