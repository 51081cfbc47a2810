package java.util.concurrent;

public class CopyOnWriteArraySet<E> implements java.util.Set<E>, java.io.Serializable, jverify.Modifiable, jverify.AcceptsNull {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public CopyOnWriteArraySet() {}
    //@ signals (NullPointerException e) c == null;
    public CopyOnWriteArraySet(@Reads java.util.Collection<? extends E> c) {}

    // Unlike Object's, this calls methods that a subclass may override.
    public int hashCode();
}
