package java.util;

public class IdentityHashMap<K, V> implements Map<K, V>, java.io.Serializable, Cloneable, jverify.Modifiable, jverify.AcceptsNull {
    //@ ensures size() == 0;
    @Fresh
    public IdentityHashMap() {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) expectedMaxSize < 0;
    @Fresh
    public IdentityHashMap(int expectedMaxSize) {}
    //@ signals (NullPointerException e) m == null;
    @Calls({"put", "putAll"}) @Fresh
    public IdentityHashMap(@Reads Map<? extends K, ? extends V> m) {}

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
