package java.util;

public interface Collection<E> extends Iterable<E>, jverify.Mutable {
    //@ requires state(read);
    //@ ensures \result >= 0;
    /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    /*@ pure @*/ boolean isEmpty();

    //@ context state(read);
    boolean contains(Object other);

    //@ context state(read) ** c.state(read);
    //@ signals (NullPointerException e) c == null;
    boolean containsAll(Collection<?> c);

    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this ** \result.cursor();
    Iterator<E> iterator();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    default java.util.stream.Stream<E> stream();
    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    default java.util.stream.Stream<E> parallelStream();
    //@ context state(read);
    //@ signals (NullPointerException e) action == null;
    default void forEach(@Callback java.util.function.Consumer<? super E> action);

    //@ context state(read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    Object[] toArray();
    //@ context state(read);
    //@ context a != null ==> Perm(a[*], 1);
    //@ ensures \result != null;
    //@ ensures \result != a ==> Perm(\result[*], 1);
    //@ signals (NullPointerException e) a == null;
    //@ signals (ArrayStoreException e) true;
    <T> T[] toArray(T[] a);
    default <T> T[] toArray(java.util.function.IntFunction<T[]> generator);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable)
    //@     || this instanceof java.util.concurrent.BlockingQueue;
    boolean add(E element);

    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable)
    //@     || this instanceof java.util.concurrent.BlockingQueue;
    boolean addAll(Collection<? extends E> c);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean remove(Object other);

    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean removeAll(Collection<?> c);
    //@ context state(1);
    //@ context c != this ==> c.state(read);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    boolean retainAll(Collection<?> c);

    //@ context state(1);
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    void clear();
    //@ context state(1);
    //@ signals (NullPointerException e) filter == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    default boolean removeIf(@Callback java.util.function.Predicate<? super E> filter);

    //@ context state(read);
    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    boolean equals(Object other);

    //@ context state(read);
    int hashCode();
    //@ context state(read);
    //@ ensures \result != null;
    String toString();
}
