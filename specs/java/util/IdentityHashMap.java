package java.util;

public class IdentityHashMap<K, V> implements Map<K, V>, java.io.Serializable, Cloneable, jverify.Modifiable {
    //@ ensures state(1) ** size() == 0;
    public IdentityHashMap() {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) expectedMaxSize < 0;
    public IdentityHashMap(int expectedMaxSize) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) m == null;
    @Calls({"put", "putAll"})
    public IdentityHashMap(Map<? extends K, ? extends V> m) {}

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
