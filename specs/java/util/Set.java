package java.util;

public interface Set<E> extends Collection<E> {
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.SetRange;
    @Writes @Refuses({"NullPointerException", "IllegalArgumentException"})
    boolean add(@Compares @Keeps E element);

    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) c != null && c.meetsNull && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.SetRange;
    @Writes @Refuses({"RuntimeException", "IllegalArgumentException"})
    boolean addAll(@Reads Collection<? extends E> c);

    //@ ensures true;
    @Shared
    static <E> Set<E> of();
    //@ signals (NullPointerException e) e1 == null;
    @Shared
    static <E> Set<E> of(E e1);
    //@ signals (NullPointerException e) elements == null || (\exists int i; 0 <= i && i < elements.length; elements[i] == null);
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(@Reads @Keeps E... elements);
    //@ signals (NullPointerException e) e1 == null || e2 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null || e6 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null || e10 == null;
    //@ signals (IllegalArgumentException e) true;
    @Shared
    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10);

    //@ signals (NullPointerException e) true;
    @Shared
    static <E> Set<E> copyOf(@Reads Collection<? extends E> coll);
}
