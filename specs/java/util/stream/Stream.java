package java.util.stream;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

// A stream is lazy and may be parallel. What its functions throw comes out of the terminal operation.
public interface Stream<T> extends BaseStream<T, Stream<T>> {
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<T> filter(Predicate<? super T> predicate);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    <R> Stream<R> map(java.util.function.Function<? super T, ? extends R> mapper);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<T> sorted();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<T> sorted(Comparator<? super T> comparator);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<T> limit(long maxSize);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream mapToInt(java.util.function.ToIntFunction<? super T> mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream mapToLong(java.util.function.ToLongFunction<? super T> mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream mapToDouble(java.util.function.ToDoubleFunction<? super T> mapper);

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    void forEach(java.util.function.Consumer<? super T> action);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    long count();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    Optional<T> min(Comparator<? super T> comparator);
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    Optional<T> max(Comparator<? super T> comparator);
    //@ context state(read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ signals (RuntimeException e) true;
    Object[] toArray();
    <A> A[] toArray(java.util.function.IntFunction<A[]> generator);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<T> distinct();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<T> skip(long n);

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    boolean anyMatch(Predicate<? super T> predicate);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    boolean allMatch(Predicate<? super T> predicate);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    boolean noneMatch(Predicate<? super T> predicate);
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    Optional<T> findFirst();

    //@ ensures \result instanceof jverify.Shared;
    static <T> Stream<T> empty();

    //@ requires values != null ==> Perm(values[*], read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) values == null;
    static <T> Stream<T> of(T... values);
    //@ ensures \result instanceof jverify.Shared;
    static <T> Stream<T> of(T t);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    <R> Stream<R> flatMap(java.util.function.Function<? super T, ? extends Stream<? extends R>> mapper);

    //@ context state(read);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this ** \result.cursor();
    //@ signals (RuntimeException e) true;
    java.util.Iterator<T> iterator();

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    T reduce(T identity, BinaryOperator<T> accumulator);
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    Optional<T> reduce(BinaryOperator<T> accumulator);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    <U> U reduce(U identity, java.util.function.BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);

    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    Optional<T> findAny();
    //@ context state(read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (RuntimeException e) true;
    default java.util.List<T> toList();

    //@ context state(read);
    //@ ensures collector instanceof jverify.FreshCollector ==> \result instanceof jverify.Mutable;
    //@ ensures collector instanceof jverify.FreshCollector ==> ((jverify.Mutable) \result).state(1);
    //@ signals (RuntimeException e) true;
    <R, A> R collect(Collector<? super T, A, R> collector);
    <R> R collect(java.util.function.Supplier<R> supplier, java.util.function.BiConsumer<R, ? super T> accumulator,
            java.util.function.BiConsumer<R, R> combiner);
}
