package java.util;

public interface List<E> extends Collection<E> {
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean add(E element);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    void add(int index, E element);

    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean addAll(Collection<? extends E> c);
    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    boolean addAll(int index, Collection<? extends E> c);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean remove(Object other);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    E remove(int index);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    E set(int index, E element);

    //@ context state(read);
    //@ signals (IndexOutOfBoundsException e) true;
    E get(int index);
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    default E getFirst();
    //@ context state(read);
    //@ signals (NoSuchElementException e) true;
    default E getLast();

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    default E removeFirst();
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NoSuchElementException e) true;
    default E removeLast();

    //@ context state(read);
    //@ ensures \result >= -1;
    int indexOf(Object other);
    //@ context state(read);
    //@ ensures \result >= -1;
    int lastIndexOf(Object other);

    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this ** \result.cursor();
    ListIterator<E> listIterator();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this ** \result.cursor();
    //@ signals (IndexOutOfBoundsException e) true;
    ListIterator<E> listIterator(int index);

    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (IndexOutOfBoundsException e) true;
    List<E> subList(int fromIndex, int toIndex);

    //@ context state(1);
    //@ signals (NullPointerException e) operator == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default void replaceAll(@Callback java.util.function.UnaryOperator<E> operator);
    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) c == null;
    //@ signals (ClassCastException e) c == null;
    default void sort(@Callback Comparator<? super E> c);

    //@ context elements != null ==> Perm(elements[*], read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) elements == null || (\exists int i; 0 <= i && i < elements.length; elements[i] == null);
    static <E> List<E> of(E... elements);
    //@ ensures \result instanceof jverify.Shared;
    static <E> List<E> of();
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null;
    static <E> List<E> of(E e1);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null;
    static <E> List<E> of(E e1, E e2);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null;
    static <E> List<E> of(E e1, E e2, E e3);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null || e6 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) e1 == null || e2 == null || e3 == null || e4 == null || e5 == null
    //@     || e6 == null || e7 == null || e8 == null || e9 == null || e10 == null;
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10);

    //@ context coll.state(read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) true;
    static <E> List<E> copyOf(Collection<? extends E> coll);
}
