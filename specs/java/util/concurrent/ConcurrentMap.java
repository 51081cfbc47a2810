package java.util.concurrent;

import java.util.function.BiFunction;

public interface ConcurrentMap<K, V> extends java.util.Map<K, V>, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    int size();
    //@ ensures true;
    boolean isEmpty();
    //@ signals (NullPointerException e) key == null;
    V get(Object key);
    //@ signals (NullPointerException e) key == null;
    boolean containsKey(Object key);
    //@ signals (NullPointerException e) value == null;
    boolean containsValue(Object value);
    //@ signals (NullPointerException e) key == null || value == null;
    V put(K key, V value);
    //@ signals (NullPointerException e) key == null || value == null;
    V putIfAbsent(K key, V value);
    //@ signals (NullPointerException e) key == null || oldValue == null || newValue == null;
    boolean replace(K key, V oldValue, V newValue);
    //@ signals (NullPointerException e) key == null || value == null;
    V replace(K key, V value);

    //@ signals (NullPointerException e) key == null;
    default V getOrDefault(Object key, V defaultValue);
    //@ signals (NullPointerException e) key == null;
    boolean remove(Object key, Object value);
    //@ signals (NullPointerException e) key == null;
    V remove(Object key);
    //@ signals (NullPointerException e) key == null || mappingFunction == null;
    default V computeIfAbsent(K key, @Callback java.util.function.Function<? super K, ? extends V> mappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null;
    default V computeIfPresent(K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) key == null || remappingFunction == null;
    default V compute(K key, @Callback BiFunction<? super K, ? super V, ? extends V> remappingFunction);
    //@ signals (NullPointerException e) key == null || value == null || remappingFunction == null;
    default V merge(K key, V value, @Callback BiFunction<? super V, ? super V, ? extends V> remappingFunction);
}
