package java.util;

public interface Set<E> extends Collection<E> {
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean add(E element);

    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean addAll(Collection<? extends E> c);

    //@ ensures \result instanceof jverify.Shared;
    static <E> Set<E> of();
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null;
    static <E> Set<E> of(E e1);
    //@ context elements != null ==> Perm(elements[*], read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) elements == null || (\exists int i; 0 <= i && i < elements.length; elements[i] == null);
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E... elements);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null || e6 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null || e10 == null;
    //@ signals (IllegalArgumentException e) true;
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10);

    //@ context coll.state(read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) true;
    static <E> Set<E> copyOf(Collection<? extends E> coll);
}
