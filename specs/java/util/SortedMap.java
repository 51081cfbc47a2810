package java.util;

public interface SortedMap<K, V> extends Map<K, V> {
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    K firstKey();
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    K lastKey();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    SortedMap<K, V> headMap(K toKey);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    SortedMap<K, V> tailMap(K fromKey);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    SortedMap<K, V> subMap(K fromKey, K toKey);
}
