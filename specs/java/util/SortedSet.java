package java.util;

public interface SortedSet<E> extends Set<E> {
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    E first();
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    E last();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    SortedSet<E> headSet(E toElement);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    SortedSet<E> tailSet(E fromElement);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    SortedSet<E> subSet(E fromElement, E toElement);
}
