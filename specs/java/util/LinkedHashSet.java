package java.util;

public class LinkedHashSet<E> extends HashSet<E> {
    //@ ensures state(1) ** size() == 0;
    public LinkedHashSet() {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) initialCapacity < 0;
    public LinkedHashSet(int initialCapacity) {}
    //@ ensures state(1) ** size() == 0;
    //@ signals (IllegalArgumentException e) true;
    public LinkedHashSet(int initialCapacity, float loadFactor) {}
    //@ context c.state(read);
    //@ ensures state(1);
    //@ signals (NullPointerException e) c == null;
    @Calls({"add", "addAll"})
    public LinkedHashSet(Collection<? extends E> c) {}
}
