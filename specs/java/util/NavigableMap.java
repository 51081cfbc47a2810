package java.util;

public interface NavigableMap<K, V> extends SortedMap<K, V> {
    //@ ensures true;
    @Reads
    Map.Entry<K, V> firstEntry();
    //@ ensures true;
    @Reads
    Map.Entry<K, V> lastEntry();
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    Map.Entry<K, V> floorEntry(@Compares K key);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    Map.Entry<K, V> ceilingEntry(@Compares K key);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    Map.Entry<K, V> lowerEntry(@Compares K key);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    Map.Entry<K, V> higherEntry(@Compares K key);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    K floorKey(@Compares K key);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    K ceilingKey(@Compares K key);

    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    K lowerKey(@Compares K key);
    //@ signals (NullPointerException e) key == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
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
    //@ signals (NullPointerException e) toKey == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    NavigableMap<K, V> headMap(@Compares K toKey, boolean inclusive);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) fromKey == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    NavigableMap<K, V> tailMap(@Compares K fromKey, boolean inclusive);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) (fromKey == null || toKey == null) && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    NavigableMap<K, V> subMap(@Compares K fromKey, boolean fromInclusive, K toKey, boolean toInclusive);
}
