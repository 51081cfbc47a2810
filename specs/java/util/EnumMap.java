package java.util;

public class EnumMap<K extends Enum<K>, V> implements Map<K, V>, java.io.Serializable, Cloneable, jverify.Modifiable {
    //@ signals (NullPointerException e) true;
    //@ signals (IllegalArgumentException e) true;
    @Calls({"put", "putAll"}) @Fresh
    public EnumMap(@Reads Map<K, ? extends V> m) {}
    //@ signals (NullPointerException e) keyType == null;
    @Fresh
    public EnumMap(Class<K> keyType) {}
    //@ signals (NullPointerException e) m == null;
    @Fresh
    public EnumMap(@Reads EnumMap<K, ? extends V> m) {}

    //@ signals (NullPointerException e) key == null;
    @Writes
    public V put(@Compares @Keeps K key, V value);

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
}
