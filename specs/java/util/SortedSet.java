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
    //@ signals (NullPointerException e) toElement == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    SortedSet<E> headSet(E toElement);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) fromElement == null && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    SortedSet<E> tailSet(E fromElement);
    //@ ensures \result instanceof jverify.SetRange;
    //@ signals (IllegalArgumentException e) true;
    //@ signals (NullPointerException e) (fromElement == null || toElement == null) && !(this instanceof jverify.AcceptsNull);
    @Reads @View @Refuses("NullPointerException")
    SortedSet<E> subSet(E fromElement, E toElement);
}
