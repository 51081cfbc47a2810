package java.util;

public interface SortedMap<K, V> extends Map<K, V> {
    //@ signals (NoSuchElementException e) true;
    @Reads
    K firstKey();
    //@ signals (NoSuchElementException e) true;
    @Reads
    K lastKey();
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    SortedMap<K, V> headMap(@Compares K toKey);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    SortedMap<K, V> tailMap(@Compares K fromKey);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    SortedMap<K, V> subMap(@Compares K fromKey, K toKey);
}
