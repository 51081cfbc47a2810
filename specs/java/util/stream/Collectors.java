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
}
