package java.util;

public class TreeMap<K, V> implements NavigableMap<K, V>, Cloneable, java.io.Serializable, jverify.Modifiable {
    //@ ensures size() == 0;
    @Fresh
    public TreeMap() {}
    //@ ensures size() == 0;
    @Fresh
    public TreeMap(@Later Comparator<? super K> comparator) {}
    //@ signals (NullPointerException e) m == null;
    @Fresh
    public TreeMap(@Reads SortedMap<K, ? extends V> m) {}
    //@ signals (NullPointerException e) true;
    //@ signals (ClassCastException e) true;
    @Calls({"put", "putAll"}) @Fresh
    public TreeMap(@Reads Map<? extends K, ? extends V> m) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context other != this && other instanceof jverify.Mutable
    //@     ==> (other instanceof LinkedHashMap || other instanceof jverify.View && ((jverify.View) other).source instanceof LinkedHashMap ? ((jverify.Mutable) other).state(1) : ((jverify.Mutable) other).state(read));
    @Reads
    public boolean equals(Object other);

    //@ ensures true;
    @Reads
    public int hashCode();
    //@ ensures \result != null;
    @Reads
    public String toString();

    //@ signals (NullPointerException e) key == null;
    @Writes
    public V put(@Compares @Keeps K key, V value);

    //@ signals (NullPointerException e) key == null;
    @Writes
    public V remove(@Compares Object key);
    //@ signals (NullPointerException e) key == null;
    @Writes
    public boolean remove(@Compares Object key, @Compares Object value);

    //@ signals (NullPointerException e) key == null;
    @Reads
    public V get(@Compares Object key);
    //@ signals (NullPointerException e) key == null;
    @Reads
    public boolean containsKey(@Compares Object key);
}
