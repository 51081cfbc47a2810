package java.util.stream;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream filter(DoublePredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default DoubleStream takeWhile(DoublePredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    default DoubleStream dropWhile(DoublePredicate predicate);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream peek(DoubleConsumer action);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream distinct();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream sorted();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream limit(long maxSize);
    //@ requires cursor();
    //@ ensures \result != null ** \result.cursor();
    //@ signals (RuntimeException e) true;
    @Linked
    DoubleStream skip(long n);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream map(DoubleUnaryOperator mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    DoubleStream flatMap(@Concurrent @TakesResult DoubleFunction<? extends DoubleStream> mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    Stream<Double> boxed();
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    IntStream mapToInt(DoubleToIntFunction mapper);
    //@ requires cursor();
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @View
    LongStream mapToLong(DoubleToLongFunction mapper);

    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEach(DoubleConsumer action);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    void forEachOrdered(DoubleConsumer action);
    //@ requires cursor();
    //@ ensures \result >= 0;
    //@ signals (RuntimeException e) true;
    @Reads
    long count();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean anyMatch(DoublePredicate predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean allMatch(DoublePredicate predicate);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    boolean noneMatch(DoublePredicate predicate);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble findFirst();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble findAny();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble min();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble max();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    double reduce(double identity, DoubleBinaryOperator accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble reduce(DoubleBinaryOperator accumulator);
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    double[] toArray();
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    <R> R collect(@Concurrent @TakesResult Supplier<R> supplier, ObjDoubleConsumer<R> accumulator,
        BiConsumer<R, R> combiner);
    //@ requires cursor();
    //@ signals (RuntimeException e) true;
    @Reads
    double sum();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads
    OptionalDouble average();
    //@ requires cursor();
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    @Reads @Fresh
    DoubleSummaryStatistics summaryStatistics();

    //@ ensures \result.cursor();
    @Shared
    static DoubleStream empty();
    //@ ensures \result.cursor();
    @Shared
    static DoubleStream of(double t);
    //@ requires values != null ==> Perm(values[*], read);
    //@ ensures \result.cursor();
    //@ signals (NullPointerException e) values == null;
    @Shared
    static DoubleStream of(double... values);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static DoubleStream generate(DoubleSupplier s);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static DoubleStream iterate(double seed, DoubleUnaryOperator f);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    @Shared
    static DoubleStream iterate(double seed, DoublePredicate hasNext, DoubleUnaryOperator next);
    // The result runs both, so a share of the second one's source stays with it.
    //@ requires a.cursor() ** b.cursor();
    //@ requires b.state(read);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    static DoubleStream concat(@View DoubleStream a, DoubleStream b);
}
