package java.util;

public class LinkedHashSet<E> extends HashSet<E> {
    //@ ensures size() == 0;
    @Fresh
    public LinkedHashSet() {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    @Fresh
    public LinkedHashSet(int initialCapacity) {}
    //@ ensures size() == 0;
    //@ signals (IllegalArgumentException e) true;
    @Fresh
    public LinkedHashSet(int initialCapacity, float loadFactor) {}
    //@ signals (NullPointerException e) c == null;
    @Calls({"add", "addAll"}) @Fresh
    public LinkedHashSet(@Reads Collection<? extends E> c) {}
}
