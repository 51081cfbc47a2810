package java.util;

public interface List<E> extends Collection<E> {
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    boolean add(E element);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    @Writes
    void add(int index, E element);

    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    boolean addAll(@Copies Collection<? extends E> c);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    @Writes
    boolean addAll(int index, @Copies Collection<? extends E> c);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    boolean remove(@Compares Object other);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    @Writes
    E remove(int index);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    //@ signals (ArrayStoreException e) this instanceof jverify.ArrayBacked;
    @Writes @Refuses("ArrayStoreException")
    E set(int index, E element);

    //@ signals (IndexOutOfBoundsException e) true;
    @Reads
    E get(int index);
    //@ signals (NoSuchElementException e) true;
    @Reads
    default E getFirst();
    //@ signals (NoSuchElementException e) true;
    @Reads
    default E getLast();

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    @Writes
    default E removeFirst();
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    @Writes
    default E removeLast();

    //@ ensures \result >= -1;
    //@ signals (NullPointerException e) other == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    int indexOf(@Compares Object other);
    //@ ensures \result >= -1;
    //@ signals (NullPointerException e) other == null && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("NullPointerException")
    int lastIndexOf(@Compares Object other);

    //@ ensures \result.cursor();
    @Reads @View @Iterates
    ListIterator<E> listIterator();
    //@ ensures \result.cursor();
    //@ signals (IndexOutOfBoundsException e) true;
    @Reads @View @Iterates
    ListIterator<E> listIterator(int index);

    //@ signals (IndexOutOfBoundsException e) true;
    //@ signals (IllegalArgumentException e) fromIndex > toIndex;
    @Reads @View
    List<E> subList(int fromIndex, int toIndex);

    //@ signals (NullPointerException e) operator == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (ArrayStoreException e) this instanceof jverify.ArrayBacked;
    @Writes @Refuses("ArrayStoreException")
    default void replaceAll(@Callback java.util.function.UnaryOperator<E> operator);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) c == null;
    //@ signals (ClassCastException e) c == null;
    //@ signals (IllegalArgumentException e) \old(size()) >= 32;
    @Writes
    default void sort(@Callback Comparator<? super E> c);

    //@ signals (NullPointerException e) elements == null || (\exists int i; 0 <= i && i < elements.length; elements[i] == null);
    @Shared
    static <E> List<E> of(@Reads @Keeps E... elements);
    //@ ensures true;
    @Shared
    static <E> List<E> of();
    //@ signals (NullPointerException e) e1 == null;
    @Shared
    static <E> List<E> of(E e1);
    //@ signals (NullPointerException e) e1 == null || e2 == null;
    @Shared
    static <E> List<E> of(E e1, E e2);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null || e6 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9);
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null || e10 == null;
    @Shared
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10);

    //@ signals (NullPointerException e) true;
    @Shared
    static <E> List<E> copyOf(@Copies Collection<? extends E> coll);
}
