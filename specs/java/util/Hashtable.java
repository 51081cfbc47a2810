package java.util;

public class Hashtable<K, V> implements Map<K, V>, Cloneable, java.io.Serializable, jverify.Modifiable, jverify.Synchronized {
    //@ ensures true;
    public Hashtable() {}
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public Hashtable(int initialCapacity) {}
    //@ signals (IllegalArgumentException e) true;
    public Hashtable(int initialCapacity, float loadFactor) {}
    //@ signals (NullPointerException e) true;
    @Calls({"put", "putAll", "rehash"})
    public Hashtable(@Reads Map<? extends K, ? extends V> t) {}

    //@ ensures \result >= 0;
    public synchronized int size();
    //@ ensures true;
    public synchronized boolean isEmpty();
    //@ signals (NullPointerException e) key == null;
    public synchronized V get(@Compares Object key);
    //@ signals (NullPointerException e) key == null;
    public synchronized boolean containsKey(@Compares Object key);
    //@ signals (NullPointerException e) key == null || value == null;
    public synchronized V put(K key, V value);

    // Unlike Object's, this calls methods that a subclass may override.
    public boolean equals(Object other);

    //@ ensures true;
    @View @Iterates
    public Enumeration<K> keys();
    //@ ensures true;
    @View @Iterates
    public Enumeration<V> elements();
}
