package java.util;

public interface NavigableMap<K, V> extends SortedMap<K, V> {
    //@ context state(read);
    Map.Entry<K, V> firstEntry();
    //@ context state(read);
    Map.Entry<K, V> lastEntry();
    //@ context state(read);
    Map.Entry<K, V> floorEntry(K key);
    //@ context state(read);
    Map.Entry<K, V> ceilingEntry(K key);
    //@ context state(read);
    Map.Entry<K, V> lowerEntry(K key);
    //@ context state(read);
    Map.Entry<K, V> higherEntry(K key);
    //@ context state(read);
    K floorKey(K key);
    //@ context state(read);
    K ceilingKey(K key);

    //@ context state(read);
    K lowerKey(K key);
    //@ context state(read);
    K higherKey(K key);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    Map.Entry<K, V> pollFirstEntry();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    Map.Entry<K, V> pollLastEntry();

    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    NavigableMap<K, V> descendingMap();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    NavigableMap<K, V> headMap(K toKey, boolean inclusive);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    NavigableMap<K, V> tailMap(K fromKey, boolean inclusive);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    NavigableMap<K, V> subMap(K fromKey, boolean fromInclusive, K toKey, boolean toInclusive);
}
