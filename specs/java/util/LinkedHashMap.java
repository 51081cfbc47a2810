package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {
    //@ ensures size() == 0;
    @Fresh
    public LinkedHashMap() {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Fresh
    public LinkedHashMap(int initialCapacity) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public LinkedHashMap(int initialCapacity, float loadFactor) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public LinkedHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {}
    //@ signals (NullPointerException e) m == null;
    @Calls("removeEldestEntry") @Fresh
    public LinkedHashMap(@Reads Map<? extends K, ? extends V> m) {}

    //@ ensures true;
    @Writes
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest);
}
