package java.util;

public interface Collection<E> extends Iterable<E>, jverify.Mutable {
    // Whether it ever holds null. No stub says, so a refusal that depends on this is an assumption.
    //@ ghost final boolean meetsNull;

    //@ requires state(read);
    //@ ensures \result >= 0;
    /*@ pure @*/ int size();
    //@ requires state(read);
    //@ ensures \result == (size() == 0);
    /*@ pure @*/ boolean isEmpty();

    //@ signals (NullPointerException e) other == null && !(this instanceof jverify.AcceptsNull);
    @Reads @CallsElements("equals") @Refuses("NullPointerException")
    boolean contains(@Compares Object other);

    //@ signals (NullPointerException e) c == null;
    //@ signals (RuntimeException e) c != null && c.meetsNull && !(this instanceof jverify.AcceptsNull);
    @Reads @Refuses("RuntimeException")
    boolean containsAll(@Reads Collection<?> c);

    //@ ensures \result.cursor();
    @Reads @View @Iterates
    Iterator<E> iterator();
    //@ ensures \result.cursor();
    @Reads @View @Iterates
    default java.util.stream.Stream<E> stream();
    //@ ensures \result.cursor();
    @Reads @View @Iterates
    default java.util.stream.Stream<E> parallelStream();
    //@ signals (NullPointerException e) action == null;
    @Reads
    default void forEach(@Callback java.util.function.Consumer<? super E> action);

    //@ ensures \result != null;
    @Reads @Fresh
    Object[] toArray();
    //@ ensures \result != null;
    //@ ensures \result != a ==> Perm(\result[*], 1);
    //@ signals (NullPointerException e) a == null;
    //@ signals (ArrayStoreException e) true;
    @Reads
    <T> T[] toArray(@Writes T[] a);
    default <T> T[] toArray(java.util.function.IntFunction<T[]> generator);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable)
    //@     || this instanceof java.util.concurrent.BlockingQueue;
    //@ signals (NullPointerException e) element == null && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.SetRange;
    @Writes @Refuses({"NullPointerException", "IllegalArgumentException"})
    boolean add(E element);

    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (IllegalStateException e) !(this instanceof jverify.Modifiable)
    //@     || this instanceof java.util.concurrent.BlockingQueue;
    //@ signals (IllegalArgumentException e) c == this;
    //@ signals (RuntimeException e) c != null && c.meetsNull && !(this instanceof jverify.AcceptsNull);
    //@ signals (IllegalArgumentException e) this instanceof jverify.SetRange;
    @Writes @Refuses({"IllegalArgumentException", "RuntimeException"})
    boolean addAll(@Reads Collection<? extends E> c);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (NullPointerException e) other == null && !(this instanceof jverify.AcceptsNull);
    @Writes @CallsElements("equals") @Refuses("NullPointerException")
    boolean remove(@Compares Object other);

    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) c != null && (c.meetsNull && !(this instanceof jverify.AcceptsNull) || meetsNull && !(c instanceof jverify.AcceptsNull));
    @Writes @Refuses("RuntimeException")
    boolean removeAll(@Reads Collection<?> c);
    //@ signals (NullPointerException e) c == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    //@ signals (RuntimeException e) c != null && (c.meetsNull && !(this instanceof jverify.AcceptsNull) || meetsNull && !(c instanceof jverify.AcceptsNull));
    @Writes @Refuses("RuntimeException")
    boolean retainAll(@Reads Collection<?> c);

    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    void clear();
    //@ signals (NullPointerException e) filter == null;
    //@ signals (UnsupportedOperationException e) !(this instanceof jverify.Modifiable);
    @Writes
    default boolean removeIf(@Callback java.util.function.Predicate<? super E> filter);

    //@ context other instanceof jverify.Mutable ==> ((jverify.Mutable) other).state(read);
    @Reads
    boolean equals(Object other);

    //@ ensures true;
    @Reads @CallsElements("hashCode")
    int hashCode();
    //@ ensures \result != null;
    @Reads @CallsElements("toString")
    String toString();

    //@ ensures true;
    @Reads @Linked @Iterates
    default Spliterator<E> spliterator();
}
