package java.util.stream;

import java.util.OptionalDouble;

// A stream is lazy and may be parallel. What its functions throw comes out of the terminal operation.
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream filter(java.util.function.DoublePredicate predicate);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream map(java.util.function.DoubleUnaryOperator mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream sorted();
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    DoubleStream limit(long maxSize);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    IntStream mapToInt(java.util.function.DoubleToIntFunction mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    LongStream mapToLong(java.util.function.DoubleToLongFunction mapper);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    <U> Stream<U> mapToObj(java.util.function.DoubleFunction<? extends U> mapper);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == this;
    //@ signals (RuntimeException e) true;
    Stream<Double> boxed();

    //@ context state(read);
    //@ signals (RuntimeException e) true;
    void forEach(java.util.function.DoubleConsumer action);
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    long count();
    //@ context state(read);
    //@ signals (RuntimeException e) true;
    double sum();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    OptionalDouble average();
    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    OptionalDouble min();

    //@ context state(read);
    //@ ensures \result != null;
    //@ signals (RuntimeException e) true;
    OptionalDouble max();
    //@ context state(read);
    //@ ensures \result != null ** Perm(\result[*], 1);
    //@ signals (RuntimeException e) true;
    double[] toArray();
}
