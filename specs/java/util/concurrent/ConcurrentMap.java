package java.util.concurrent;

import java.util.function.BiFunction;

public interface ConcurrentMap<K, V> extends java.util.Map<K, V>, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    int size();
    //@ ensures true;
    boolean isEmpty();
    //@ signals (NullPointerException e) key == null;
    @Acquires
    V get(@Compares Object key);
    //@ signals (NullPointerException e) key == null;
    boolean containsKey(@Compares Object key);
    //@ signals (NullPointerException e) value == null;
    boolean containsValue(@Compares Object value);
    //@ signals (NullPointerException e) key == null || value == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Releases @Refuses("IllegalArgumentException")
    V put(@Compares @Keeps K key, V value);
    //@ signals (NullPointerException e) key == null || value == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Releases @Refuses("IllegalArgumentException")
    V putIfAbsent(@Compares @Keeps K key, V value);
    //@ signals (NullPointerException e) key == null || oldValue == null || newValue == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Refuses("IllegalArgumentException")
    boolean replace(@Compares K key, V oldValue, V newValue);
    //@ signals (NullPointerException e) key == null || value == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Refuses("IllegalArgumentException")
    V replace(@Compares K key, V value);

    //@ signals (NullPointerException e) key == null;
    default V getOrDefault(@Compares Object key, V defaultValue);
    //@ signals (NullPointerException e) key == null;
    @Acquires
    boolean remove(@Compares Object key, @Compares Object value);
    //@ signals (NullPointerException e) key == null;
    @Acquires
    V remove(@Compares Object key);
    //@ signals (NullPointerException e) key == null || mappingFunction == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    //@ signals (IllegalStateException e) this instanceof java.util.concurrent.ConcurrentHashMap;
    @Refuses({"IllegalArgumentException", "IllegalStateException"})
    default V computeIfAbsent(@Compares @Keeps K key, @Callback java.util.function.Function<? super K, ? extends V> mappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null;
    default V computeIfPresent(@Compares K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    //@ signals (IllegalStateException e) this instanceof java.util.concurrent.ConcurrentHashMap;
    @Refuses({"IllegalArgumentException", "IllegalStateException"})
    default V compute(@Compares @Keeps K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) key == null || value == null || remappingFunction == null;
    //@ signals (IllegalArgumentException e) this instanceof jverify.MapRange;
    @Refuses("IllegalArgumentException")
    default V merge(@Compares @Keeps K key, V value, @Callback BiFunction<? super V, ? super V, ? extends V> remappingFunction);
}
