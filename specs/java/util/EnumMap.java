package java.util;

public class EnumMap<K extends Enum<K>, V> implements Map<K, V>, java.io.Serializable, Cloneable, jverify.Modifiable {
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (IllegalArgumentException e) true;
    @Calls({"put", "putAll"})
    public EnumMap(Map<K, ? extends V> m) {}
    //@ ensures state(1);
    //@ signals (NullPointerException e) keyType == null;
    public EnumMap(Class<K> keyType) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) m == null;
    public EnumMap(EnumMap<K, ? extends V> m) {}

    //@ context state(1);
    //@ signals (NullPointerException e) key == null;
    public V put(K key, V value);

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
