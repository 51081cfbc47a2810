package java.util;

public class HashMap<K, V> implements Map<K, V>, Cloneable, java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ ensures size() == 0;
    @Fresh
    public HashMap() {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Fresh
    public HashMap(int initialCapacity) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public HashMap(int initialCapacity, float loadFactor) {}
    //@ signals (NullPointerException e) m == null;
    @Fresh
    public HashMap(@Reads Map<? extends K, ? extends V> m) {}

    //@ requires state(read);
    //@ ensures \result >= 0;
    public /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    public /*@ pure @*/ boolean isEmpty();

    //@ context this instanceof LinkedHashMap ? state(1) : state(read);
    public V get(@Compares Object key);
    //@ context this instanceof LinkedHashMap ? state(1) : state(read);
    public V getOrDefault(@Compares Object key, V defaultValue);

    //@ ensures this instanceof LinkedHashMap || size() > 0 && \old(size()) <= size() && size() <= \old(size()) + 1;
    @Writes
    public V put(@Compares @Keeps K key, V value);

    //@ ensures \old(size()) - 1 <= size() && size() <= \old(size());
    @Writes
    public V remove(@Compares Object key);
    //@ ensures \old(size()) - 1 <= size() && size() <= \old(size());
    @Writes
    public boolean remove(@Compares Object key, @Compares Object value);

    //@ ensures size() == 0;
    @Writes
    public void clear();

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

    //@ ensures \result instanceof HashMap ** ((HashMap) \result).state(1);
    @Reads
    public Object clone();
}
