package java.util.stream;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

public interface Stream<T> extends BaseStream<T, Stream<T>> {
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<T> filter(Predicate<? super T> predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default Stream<T> takeWhile(Predicate<? super T> predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default Stream<T> dropWhile(Predicate<? super T> predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<T> peek(Consumer<? super T> action);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<T> distinct();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<T> sorted();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<T> limit(long maxSize);
    //@ requires cursor();
    //@ ensures \result != null ** \result.cursor();
    //@ signals (RuntimeException e) true;
    @Linked
    Stream<T> skip(long n);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<T> sorted(Comparator<? super T> comparator);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    <R> Stream<R> map(Function<? super T, ? extends R> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    <R> Stream<R> flatMap(@Concurrent @TakesResult Function<? super T, ? extends Stream<? extends R>> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream mapToInt(ToIntFunction<? super T> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream flatMapToInt(@Concurrent @TakesResult Function<? super T, ? extends IntStream> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream mapToLong(ToLongFunction<? super T> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream flatMapToLong(@Concurrent @TakesResult Function<? super T, ? extends LongStream> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream flatMapToDouble(@Concurrent @TakesResult Function<? super T, ? extends DoubleStream> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper);

    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEach(Consumer<? super T> action);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEachOrdered(Consumer<? super T> action);
    //@ requires cursor();
    //@ ensures \result >= 0;
    //@ signals (RuntimeException e) true;
    @Reads
    long count();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean anyMatch(Predicate<? super T> predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean allMatch(Predicate<? super T> predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean noneMatch(Predicate<? super T> predicate);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    Optional<T> findFirst();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    Optional<T> findAny();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    Optional<T> min(Comparator<? super T> comparator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    Optional<T> max(Comparator<? super T> comparator);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    T reduce(T identity, BinaryOperator<T> accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    Optional<T> reduce(BinaryOperator<T> accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    Object[] toArray();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    <R> R collect(@Concurrent @TakesResult Supplier<R> supplier, BiConsumer<R, ? super T> accumulator,
        BiConsumer<R, R> combiner);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    <A> A[] toArray(@Concurrent @TakesResult IntFunction<A[]> generator);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads @Shared
    default List<T> toList();
    //@ requires cursor();
    //@ ensures collector instanceof jverify.FreshCollector ==> \result instanceof jverify.Mutable;
    //@ ensures collector instanceof jverify.FreshCollector ==> ((jverify.Mutable) \result).state(1);
    //@ signals (RuntimeException e) true;
    @Reads
    <R, A> R collect(Collector<? super T, A, R> collector);

    //@ ensures \result.cursor();
    @Shared
    static <T> Stream<T> empty();
    //@ ensures \result.cursor();
    @Shared
    static <T> Stream<T> of(T t);
    //@ requires values != null ==> Perm(values[*], read);
    //@ ensures \result.cursor();
    //@ signals (NullPointerException e) values == null;
    @Shared
    static <T> Stream<T> of(T... values);
    //@ ensures \result.cursor();
    @Shared
    static <T> Stream<T> ofNullable(T t);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static <T> Stream<T> generate(Supplier<? extends T> s);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static <T> Stream<T> iterate(T seed, UnaryOperator<T> f);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static <T> Stream<T> iterate(T seed, Predicate<? super T> hasNext, UnaryOperator<T> next);
    // The result runs both, so a share of the second one's source stays with it.
    //@ requires a.cursor() ** b.cursor();
    //@ requires b.state(read);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    static <T> Stream<T> concat(@View Stream<? extends T> a, Stream<? extends T> b);
}
