package java.util.stream;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

// A stream is lazy and may be parallel. What its functions throw comes out of the terminal operation.
public interface IntStream extends BaseStream<Integer, IntStream> {
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream filter(IntPredicate predicate);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream map(java.util.function.IntUnaryOperator mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream sorted();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream limit(long maxSize);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream mapToLong(java.util.function.IntToLongFunction mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream mapToDouble(java.util.function.IntToDoubleFunction mapper);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    <U> Stream<U> mapToObj(java.util.function.IntFunction<? extends U> mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<Integer> boxed();

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    void forEach(java.util.function.IntConsumer action);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    long count();
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    int sum();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    java.util.OptionalDouble average();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    OptionalInt min();

    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    OptionalInt max();
    //@ context state(read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ signals (RuntimeException e) true;
    int[] toArray();

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream distinct();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream skip(long n);

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    boolean anyMatch(IntPredicate predicate);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    boolean allMatch(IntPredicate predicate);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    boolean noneMatch(IntPredicate predicate);
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    OptionalInt findFirst();

    //@ ensures \result instanceof jverify.Shared;
    static IntStream empty();

    //@ requires values != null ==> Perm(values[*], read);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (NullPointerException e) values == null;
    static IntStream of(int... values);
    //@ ensures \result instanceof jverify.Shared;
    static IntStream of(int t);

    //@ ensures \result instanceof jverify.Shared;
    static IntStream range(int startInclusive, int endExclusive);
    //@ ensures \result instanceof jverify.Shared;
    static IntStream rangeClosed(int startInclusive, int endInclusive);
}
