package java.util;

public interface SortedSet<E> extends Set<E> {
    //@ signals (NoSuchElementException e) true;
    @Reads
    E first();
    //@ signals (NoSuchElementException e) true;
    @Reads
    E last();
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    SortedSet<E> headSet(E toElement);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    SortedSet<E> tailSet(E fromElement);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    SortedSet<E> subSet(E fromElement, E toElement);
}
