package java.util;

public class HashMap<K, V> implements Map<K, V>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public HashMap() {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public HashMap(int initialCapacity) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) true;
    public HashMap(int initialCapacity, float loadFactor) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) m == null;
    public HashMap(Map<? extends K, ? extends V> m) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context this instanceof LinkedHashMap ? state(1) : state(read);
    public V get(Object key);
    //@ context this instanceof LinkedHashMap ? state(1) : state(read);
    public V getOrDefault(Object key, V defaultValue);

    //@ context state(1);
    //@ ensures this instanceof LinkedHashMap || size() > 0 && \old(size()) <= size() && size() <= \old(size()) + 1;
    public V put(K key, V value);

    //@ context state(1);
    //@ ensures \old(size()) - 1 <= size() && size() <= \old(size());
    public V remove(Object key);
    //@ context state(1);
    //@ ensures \old(size()) - 1 <= size() && size() <= \old(size());
    public boolean remove(Object key, Object value);

    //@ context state(1);
    //@ ensures size() == 0;
    public void clear();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
