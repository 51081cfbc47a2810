package java.util.stream;

import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

public interface LongStream extends BaseStream<Long, LongStream> {
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream filter(LongPredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default LongStream takeWhile(LongPredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default LongStream dropWhile(LongPredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream peek(LongConsumer action);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream distinct();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream sorted();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream limit(long maxSize);
    //@ requires cursor();
    //@ ensures \result != null ** \result.cursor();
    //@ signals (RuntimeException e) true;
    @Linked
    LongStream skip(long n);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream map(LongUnaryOperator mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    <U> Stream<U> mapToObj(LongFunction<? extends U> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream flatMap(@Concurrent @TakesResult LongFunction<? extends LongStream> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<Long> boxed();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream mapToInt(LongToIntFunction mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream mapToDouble(LongToDoubleFunction mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream asDoubleStream();

    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEach(LongConsumer action);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEachOrdered(LongConsumer action);
    //@ requires cursor();
    //@ ensures \result >= 0;
    //@ signals (RuntimeException e) true;
    @Reads
    long count();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean anyMatch(LongPredicate predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean allMatch(LongPredicate predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean noneMatch(LongPredicate predicate);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalLong findFirst();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalLong findAny();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalLong min();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalLong max();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    long reduce(long identity, LongBinaryOperator accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalLong reduce(LongBinaryOperator accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    long[] toArray();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    <R> R collect(@Concurrent @TakesResult Supplier<R> supplier, ObjLongConsumer<R> accumulator,
        BiConsumer<R, R> combiner);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    long sum();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble average();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    LongSummaryStatistics summaryStatistics();

    //@ ensures \result.cursor();
    @Shared
    static LongStream empty();
    //@ ensures \result.cursor();
    @Shared
    static LongStream of(long t);
    //@ requires values != null ==> Perm(values[*], read);
    //@ ensures \result.cursor();
    //@ signals (NullPointerException e) values == null;
    @Shared
    static LongStream of(long... values);
    //@ ensures \result.cursor();
    @Shared
    static LongStream range(long startInclusive, long endExclusive);
    //@ ensures \result.cursor();
    @Shared
    static LongStream rangeClosed(long startInclusive, long endInclusive);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static LongStream generate(LongSupplier s);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static LongStream iterate(long seed, LongUnaryOperator f);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static LongStream iterate(long seed, LongPredicate hasNext, LongUnaryOperator next);
    // The result runs both, so a share of the second one's source stays with it.
    //@ requires a.cursor() ** b.cursor();
    //@ requires b.state(read);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    static LongStream concat(@View LongStream a, LongStream b);
}
