package java.util.concurrent;

public class LinkedBlockingDeque<E> implements BlockingDeque<E>, java.io.Serializable {
    //@ public group state(frac p) = true;

    //@ ensures true;
    public LinkedBlockingDeque() {}
    //@ signals (RuntimeException e) true;
    @Calls({"add", "addAll", "addLast", "offerLast"})
    public LinkedBlockingDeque(@Reads java.util.Collection<? extends E> c) {}
    //@ signals (IllegalArgumentException e) capacity < 1;
    public LinkedBlockingDeque(int capacity) {}

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();
}
