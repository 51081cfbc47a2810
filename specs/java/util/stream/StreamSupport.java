package java.util.stream;

public final class StreamSupport {
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    public static <T> Stream<T> stream(@Writes @View @Later java.util.Spliterator<T> spliterator, boolean parallel);
    public static <T> Stream<T> stream(java.util.function.Supplier<? extends java.util.Spliterator<T>> supplier,
            int characteristics, boolean parallel);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    public static IntStream intStream(@Writes @View @Later java.util.Spliterator.OfInt spliterator, boolean parallel);
    public static IntStream intStream(java.util.function.Supplier<? extends java.util.Spliterator.OfInt> supplier,
            int characteristics, boolean parallel);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    public static LongStream longStream(@Writes @View @Later java.util.Spliterator.OfLong spliterator, boolean parallel);
    public static LongStream longStream(java.util.function.Supplier<? extends java.util.Spliterator.OfLong> supplier,
            int characteristics, boolean parallel);
    //@ ensures \result.cursor();
    //@ signals (RuntimeException e) true;
    public static DoubleStream doubleStream(@Writes @View @Later java.util.Spliterator.OfDouble spliterator,
            boolean parallel);
    public static DoubleStream doubleStream(java.util.function.Supplier<? extends java.util.Spliterator.OfDouble> supplier, int characteristics, boolean parallel);
}
