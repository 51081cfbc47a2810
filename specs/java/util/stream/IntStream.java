package java.util.stream;

import java.util.IntSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

public interface IntStream extends BaseStream<Integer, IntStream> {
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream filter(IntPredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default IntStream takeWhile(IntPredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default IntStream dropWhile(IntPredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream peek(IntConsumer action);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream distinct();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream sorted();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream limit(long maxSize);
    //@ requires cursor();
    //@ ensures \result != null ** \result.cursor();
    //@ signals (RuntimeException e) true;
    @Linked
    IntStream skip(long n);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream map(IntUnaryOperator mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    <U> Stream<U> mapToObj(IntFunction<? extends U> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream flatMap(@Concurrent @TakesResult IntFunction<? extends IntStream> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<Integer> boxed();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream mapToLong(IntToLongFunction mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream mapToDouble(IntToDoubleFunction mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream asLongStream();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream asDoubleStream();

    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEach(IntConsumer action);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEachOrdered(IntConsumer action);
    //@ requires cursor();
    //@ ensures \result >= 0;
    //@ signals (RuntimeException e) true;
    @Reads
    long count();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean anyMatch(IntPredicate predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean allMatch(IntPredicate predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean noneMatch(IntPredicate predicate);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalInt findFirst();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalInt findAny();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalInt min();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalInt max();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    int reduce(int identity, IntBinaryOperator accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalInt reduce(IntBinaryOperator accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    int[] toArray();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    <R> R collect(@Concurrent @TakesResult Supplier<R> supplier, ObjIntConsumer<R> accumulator,
        BiConsumer<R, R> combiner);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    int sum();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble average();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    IntSummaryStatistics summaryStatistics();

    //@ ensures \result.cursor();
    @Shared
    static IntStream empty();
    //@ ensures \result.cursor();
    @Shared
    static IntStream of(int t);
    //@ requires values != null ==> Perm(values[*], read);
    //@ ensures \result.cursor();
    //@ signals (NullPointerException e) values == null;
    @Shared
    static IntStream of(int... values);
    //@ ensures \result.cursor();
    @Shared
    static IntStream range(int startInclusive, int endExclusive);
    //@ ensures \result.cursor();
    @Shared
    static IntStream rangeClosed(int startInclusive, int endInclusive);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static IntStream generate(IntSupplier s);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static IntStream iterate(int seed, IntUnaryOperator f);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static IntStream iterate(int seed, IntPredicate hasNext, IntUnaryOperator next);
    // The result runs both, so a share of the second one's source stays with it.
    //@ requires a.cursor() ** b.cursor();
    //@ requires b.state(read);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    static IntStream concat(@View IntStream a, IntStream b);
}
