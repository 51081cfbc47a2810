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
    //@ signals (NullPointerException e) toKey == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    SortedMap<K, V> headMap(@Compares K toKey);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) fromKey == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    SortedMap<K, V> tailMap(@Compares K fromKey);
    //@ ensures \result instanceof jverify.MapRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) (fromKey == null || toKey == null) && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    SortedMap<K, V> subMap(@Compares K fromKey, K toKey);
}
