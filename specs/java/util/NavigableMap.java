package java.util;

public interface NavigableMap<K, V> extends SortedMap<K, V> {
    //@ ensures true;
    @Reads
    Map.Entry<K, V> firstEntry();
    //@ ensures true;
    @Reads
    Map.Entry<K, V> lastEntry();
    //@ ensures true;
    @Reads
    Map.Entry<K, V> floorEntry(@Compares K key);
    //@ ensures true;
    @Reads
    Map.Entry<K, V> ceilingEntry(@Compares K key);
    //@ ensures true;
    @Reads
    Map.Entry<K, V> lowerEntry(@Compares K key);
    //@ ensures true;
    @Reads
    Map.Entry<K, V> higherEntry(@Compares K key);
    //@ ensures true;
    @Reads
    K floorKey(@Compares K key);
    //@ ensures true;
    @Reads
    K ceilingKey(@Compares K key);

    //@ ensures true;
    @Reads
    K lowerKey(@Compares K key);
    //@ ensures true;
    @Reads
    K higherKey(@Compares K key);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    Map.Entry<K, V> pollFirstEntry();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    Map.Entry<K, V> pollLastEntry();

    //@ ensures true;
    @Reads @View
    NavigableMap<K, V> descendingMap();
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    NavigableMap<K, V> headMap(@Compares K toKey, boolean inclusive);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    NavigableMap<K, V> tailMap(@Compares K fromKey, boolean inclusive);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    NavigableMap<K, V> subMap(@Compares K fromKey, boolean fromInclusive, K toKey, boolean toInclusive);
}
