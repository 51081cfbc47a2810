package java.util;

public interface NavigableSet<E> extends SortedSet<E> {
    //@ context state(read);
    E lower(E element);
    //@ context state(read);
    E floor(E element);
    //@ context state(read);
    E ceiling(E element);
    //@ context state(read);
    E higher(E element);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    E pollFirst();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    E pollLast();

    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    NavigableSet<E> descendingSet();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this ** \result.cursor();
    Iterator<E> descendingIterator();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    NavigableSet<E> headSet(E toElement, boolean inclusive);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    NavigableSet<E> tailSet(E fromElement, boolean inclusive);
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IllegalArgumentException e) true;
    NavigableSet<E> subSet(E fromElement, boolean fromInclusive, E toElement, boolean toInclusive);
}
