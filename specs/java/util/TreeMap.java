package java.util;

public class TreeMap<K, V> implements NavigableMap<K, V>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public TreeMap() {}
    //@ ensures state(1) ** size() == 0;
    public TreeMap(Comparator<? super K> comparator) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) m == null;
    public TreeMap(SortedMap<K, ? extends V> m) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Calls({"put", "putAll"})
    public TreeMap(Map<? extends K, ? extends V> m) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();

    //@ context state(1);
    //@ signals (NullPointerException e) key == null;
    public V put(K key, V value);

    //@ context state(1);
    //@ signals (NullPointerException e) key == null;
    public V remove(Object key);
    //@ context state(1);
    //@ signals (NullPointerException e) key == null;
    public boolean remove(Object key, Object value);

    //@ context state(read);
    //@ signals (NullPointerException e) key == null;
    public V get(Object key);
    //@ context state(read);
    //@ signals (NullPointerException e) key == null;
    public boolean containsKey(Object key);
}
