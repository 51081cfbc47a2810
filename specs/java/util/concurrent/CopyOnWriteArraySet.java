package java.util.concurrent;

public class CopyOnWriteArraySet<E> implements java.util.Set<E>, java.io.Serializable, jverify.Modifiable {
    //@ public group state(frac p) = true;

    //@ ensures \result >= 0;
    public int size();
    //@ ensures true;
    public boolean isEmpty();

    //@ ensures true;
    public CopyOnWriteArraySet() {}
    //@ context c.state(read);
    //@ signals (NullPointerException e) c == null;
    public CopyOnWriteArraySet(java.util.Collection<? extends E> c) {}

    // Unlike Object's, this calls methods that a subclass may override.
    public int hashCode();
}
