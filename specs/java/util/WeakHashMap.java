package java.util;

// Entries vanish at any time, so the size is not a function of the state.
public class WeakHashMap<K, V> implements Map<K, V>, jverify.Modifiable, jverify.AcceptsNull, jverify.WritesWhenRead {
    //@ ensures true;
    @Fresh
    public WeakHashMap() {}
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Fresh
    public WeakHashMap(int initialCapacity) {}
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public WeakHashMap(int initialCapacity, float loadFactor) {}
    //@ signals (NullPointerException e) m == null;
    @Calls({"put", "putAll"}) @Fresh
    public WeakHashMap(@Reads Map<? extends K, ? extends V> m) {}

    //@ ensures \result >= 0;
    @Writes
    public int size();
    //@ ensures true;
    @Writes
    public boolean isEmpty();

    //@ context other != this && other instanceof jverify.Mutable
    //@     ==> (other instanceof LinkedHashMap || other instanceof jverify.View && ((jverify.View) other).source instanceof LinkedHashMap ? ((jverify.Mutable) other).state(1) : ((jverify.Mutable) other).state(read));
    @Writes
    public boolean equals(Object other);

    //@ ensures true;
    @Writes
    public int hashCode();
    //@ ensures \result != null;
    @Writes
    public String toString();

    // Each of these first unlinks the entries of collected keys.
    //@ ensures true;
    @Writes
    public V get(@Compares Object key);
    //@ ensures true;
    @Writes
    public V getOrDefault(@Compares Object key, V defaultValue);
    //@ ensures true;
    @Writes
    public boolean containsKey(@Compares Object key);
    //@ ensures true;
    @Writes
    public boolean containsValue(@Compares Object value);
    //@ signals (NullPointerException e) action == null;
    @Writes
    public void forEach(@Callback java.util.function.BiConsumer<? super K, ? super V> action);
}
