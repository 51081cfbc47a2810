package java.util.stream;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

public final class Collectors {
    //@ ensures \result != null;
    //@ ensures \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null || mergeFunction == null || mapFactory == null;
    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, java.util.function.BinaryOperator<U> mergeFunction,
            @Concurrent @TakesResult Supplier<M> mapFactory);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null;
    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null || mergeFunction == null;
    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyMapper,
            Function<? super T, ? extends U> valueMapper, java.util.function.BinaryOperator<U> mergeFunction);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) classifier == null || mapFactory == null || downstream == null;
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(Function<? super T, ? extends K> classifier, @Concurrent @TakesResult Supplier<M> mapFactory, Collector<? super T, A, D> downstream);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) classifier == null;
    public static <T, K> Collector<T, ?, Map<K, java.util.List<T>>> groupingBy(Function<? super T, ? extends K> classifier);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) classifier == null || downstream == null;
    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K> classifier,
            Collector<? super T, A, D> downstream);

    //@ ensures \result != null;
    public static Collector<CharSequence, ?, String> joining();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) delimiter == null;
    public static Collector<CharSequence, ?, String> joining(@Printed CharSequence delimiter);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) delimiter == null || prefix == null || suffix == null;
    public static Collector<CharSequence, ?, String> joining(@Printed CharSequence delimiter, @Printed CharSequence prefix, @Printed CharSequence suffix);

    //@ ensures \result != null;
    public static <T> Collector<T, ?, Long> counting();
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null || downstream == null;
    public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> mapper,
            Collector<? super U, A, R> downstream);
    //@ ensures \result != null;
    //@ ensures \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) collectionFactory == null;
    public static <T, C extends java.util.Collection<T>> Collector<T, ?, C> toCollection(@Concurrent @TakesResult Supplier<C> collectionFactory);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    public static <T> Collector<T, ?, java.util.List<T>> toList();
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    public static <T> Collector<T, ?, java.util.Set<T>> toSet();

    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    public static <T> Collector<T, ?, java.util.List<T>> toUnmodifiableList();
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    public static <T> Collector<T, ?, java.util.Set<T>> toUnmodifiableSet();
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null;
    public static <T, K, U> Collector<T, ?, java.util.Map<K,
            U>> toUnmodifiableMap(java.util.function.Function<? super T, ? extends K> keyMapper,
            java.util.function.Function<? super T, ? extends U> valueMapper);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null || mergeFunction == null;
    public static <T, K, U> Collector<T, ?, java.util.Map<K,
            U>> toUnmodifiableMap(java.util.function.Function<? super T, ? extends K> keyMapper,
            java.util.function.Function<? super T, ? extends U> valueMapper,
            java.util.function.BinaryOperator<U> mergeFunction);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) predicate == null;
    public static <T> Collector<T, ?, java.util.Map<Boolean,
            java.util.List<T>>> partitioningBy(java.util.function.Predicate<? super T> predicate);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) predicate == null || downstream == null;
    public static <T, D, A> Collector<T, ?, java.util.Map<Boolean,
            D>> partitioningBy(java.util.function.Predicate<? super T> predicate, Collector<? super T, A, D> downstream);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?,
            java.util.IntSummaryStatistics> summarizingInt(java.util.function.ToIntFunction<? super T> mapper);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?,
            java.util.LongSummaryStatistics> summarizingLong(java.util.function.ToLongFunction<? super T> mapper);
    //@ ensures \result != null ** \result instanceof jverify.FreshCollector;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?,
            java.util.DoubleSummaryStatistics> summarizingDouble(java.util.function.ToDoubleFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?, Integer> summingInt(java.util.function.ToIntFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?, Long> summingLong(java.util.function.ToLongFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?, Double> summingDouble(java.util.function.ToDoubleFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?, Double> averagingInt(java.util.function.ToIntFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?, Double> averagingLong(java.util.function.ToLongFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null;
    public static <T> Collector<T, ?, Double> averagingDouble(java.util.function.ToDoubleFunction<? super T> mapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) comparator == null;
    public static <T> Collector<T, ?, java.util.Optional<T>> minBy(java.util.Comparator<? super T> comparator);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) comparator == null;
    public static <T> Collector<T, ?, java.util.Optional<T>> maxBy(java.util.Comparator<? super T> comparator);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) predicate == null || downstream == null;
    public static <T, A, R> Collector<T, ?, R> filtering(java.util.function.Predicate<? super T> predicate,
            Collector<? super T, A, R> downstream);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) downstream == null || finisher == null;
    public static <T, A, R, RR> Collector<T, A, RR> collectingAndThen(Collector<T, A, R> downstream,
            java.util.function.Function<R, RR> finisher);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) downstream1 == null || downstream2 == null || merger == null;
    public static <T, R1, R2, R> Collector<T, ?, R> teeing(Collector<? super T, ?, R1> downstream1,
            Collector<? super T, ?, R2> downstream2, java.util.function.BiFunction<? super R1, ? super R2, R> merger);
    //@ ensures \result != null;
    public static <T> Collector<T, ?, java.util.Optional<T>> reducing(java.util.function.BinaryOperator<T> op);
    //@ ensures \result != null;
    public static <T> Collector<T, ?, T> reducing(T identity, java.util.function.BinaryOperator<T> op);
    //@ ensures \result != null;
    public static <T, U> Collector<T, ?, U> reducing(U identity, java.util.function.Function<? super T,
            ? extends U> mapper, java.util.function.BinaryOperator<U> op);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) mapper == null || downstream == null;
    public static <T, U, A, R> Collector<T, ?,
            R> flatMapping(@Concurrent @TakesResult java.util.function.Function<? super T,
            ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null;
    public static <T, K, U> Collector<T, ?, java.util.concurrent.ConcurrentMap<K,
            U>> toConcurrentMap(java.util.function.Function<? super T, ? extends K> keyMapper,
            java.util.function.Function<? super T, ? extends U> valueMapper);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null || mergeFunction == null;
    public static <T, K, U> Collector<T, ?, java.util.concurrent.ConcurrentMap<K,
            U>> toConcurrentMap(java.util.function.Function<? super T, ? extends K> keyMapper,
            java.util.function.Function<? super T, ? extends U> valueMapper,
            java.util.function.BinaryOperator<U> mergeFunction);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyMapper == null || valueMapper == null || mergeFunction == null || mapFactory == null;
    public static <T, K, U, M extends java.util.concurrent.ConcurrentMap<K, U>> Collector<T, ?,
            M> toConcurrentMap(java.util.function.Function<? super T, ? extends K> keyMapper,
            java.util.function.Function<? super T, ? extends U> valueMapper,
            java.util.function.BinaryOperator<U> mergeFunction,
            @Concurrent @TakesResult java.util.function.Supplier<M> mapFactory);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) classifier == null;
    public static <T, K> Collector<T, ?, java.util.concurrent.ConcurrentMap<K,
            java.util.List<T>>> groupingByConcurrent(java.util.function.Function<? super T, ? extends K> classifier);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) classifier == null || downstream == null;
    public static <T, K, A, D> Collector<T, ?, java.util.concurrent.ConcurrentMap<K,
            D>> groupingByConcurrent(java.util.function.Function<? super T, ? extends K> classifier,
            Collector<? super T, A, D> downstream);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) classifier == null || mapFactory == null || downstream == null;
    public static <T, K, A, D, M extends java.util.concurrent.ConcurrentMap<K, D>> Collector<T, ?,
            M> groupingByConcurrent(java.util.function.Function<? super T, ? extends K> classifier,
            @Concurrent @TakesResult java.util.function.Supplier<M> mapFactory, Collector<? super T, A, D> downstream);
}
