package java.util;

public interface NavigableSet<E> extends SortedSet<E> {
    //@ ensures true;
    @Reads
    E lower(E element);
    //@ ensures true;
    @Reads
    E floor(E element);
    //@ ensures true;
    @Reads
    E ceiling(E element);
    //@ ensures true;
    @Reads
    E higher(E element);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    E pollFirst();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    E pollLast();

    //@ ensures true;
    @Reads @View
    NavigableSet<E> descendingSet();
    //@ ensures \result.cursor();
    @Reads @View
    Iterator<E> descendingIterator();
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    NavigableSet<E> headSet(E toElement, boolean inclusive);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    NavigableSet<E> tailSet(E fromElement, boolean inclusive);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    @Reads @View
    NavigableSet<E> subSet(E fromElement, boolean fromInclusive, E toElement, boolean toInclusive);
}
