package java.util.stream;

// A stream is lazy and may be parallel. What its functions throw comes out of the terminal operation.
public interface LongStream extends BaseStream<Long, LongStream> {
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream filter(java.util.function.LongPredicate predicate);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream map(java.util.function.LongUnaryOperator mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream sorted();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream limit(long maxSize);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream mapToInt(java.util.function.LongToIntFunction mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream mapToDouble(java.util.function.LongToDoubleFunction mapper);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    <U> Stream<U> mapToObj(java.util.function.LongFunction<? extends U> mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<Long> boxed();

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    void forEach(java.util.function.LongConsumer action);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    long count();
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    long sum();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    java.util.OptionalDouble average();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    java.util.OptionalLong min();

    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    java.util.OptionalLong max();
    //@ context state(read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ signals (RuntimeException e) true;
    long[] toArray();

    //@ ensures \result instanceof jverify.Shared;
    static LongStream range(long startInclusive, long endExclusive);
    //@ ensures \result instanceof jverify.Shared;
    static LongStream rangeClosed(long startInclusive, long endInclusive);
}
