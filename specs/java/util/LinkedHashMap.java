package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {
    //@ ensures state(1) ** size() == 0;
    public LinkedHashMap() {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public LinkedHashMap(int initialCapacity) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) true;
    public LinkedHashMap(int initialCapacity, float loadFactor) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) true;
    public LinkedHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {}
    //@ context m.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) m == null;
    @Calls("removeEldestEntry")
    public LinkedHashMap(Map<? extends K, ? extends V> m) {}

    //@ context state(1);
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest);
}
