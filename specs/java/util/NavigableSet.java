package java.util;

public interface NavigableSet<E> extends SortedSet<E> {
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    E lower(E element);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    E floor(E element);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    E ceiling(E element);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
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
    //@ signals (NullPointerException e) toElement == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    NavigableSet<E> headSet(E toElement, boolean inclusive);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) fromElement == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    NavigableSet<E> tailSet(E fromElement, boolean inclusive);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) (fromElement == null || toElement == null) && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    NavigableSet<E> subSet(E fromElement, boolean fromInclusive, E toElement, boolean toInclusive);
}
