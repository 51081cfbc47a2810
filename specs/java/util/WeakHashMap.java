package java.util;

// Entries vanish at any time, so the size is not a function of the state.
public class WeakHashMap<K, V> implements Map<K, V>, jverify.Modifiable {
    //@ ensures state(1);
    public WeakHashMap() {}
    //@ ensures state(1);
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public WeakHashMap(int initialCapacity) {}
    //@ ensures state(1);
    //@ signals (IllegalArgumentException e) true;
    public WeakHashMap(int initialCapacity, float loadFactor) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) m == null;
    @Calls({"put", "putAll"})
    public WeakHashMap(Map<? extends K, ? extends V> m) {}

    //@ context state(read);
    //@ ensures \result >= 0;
    public int size();
    //@ context state(read);
    public boolean isEmpty();

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    public boolean equals(Object other);

    //@ context state(read);
    public int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    public String toString();
}
