package java.util;

import java.util.function.Function;

@FunctionalInterface
public interface Comparator<T> {
    int compare(T o1, T o2);
    //@ ensures \result != null;
    default Comparator<T> reversed();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) other == null;
    default Comparator<T> thenComparing(@Later Comparator<? super T> other);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null || keyComparator == null;
    default <U> Comparator<T> thenComparing(Function<? super T, ? extends U> keyExtractor, @Later Comparator<? super U> keyComparator);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null;
    default <U extends Comparable<? super U>> Comparator<T> thenComparing(Function<? super T, ? extends U> keyExtractor);

    //@ ensures \result != null;
    static <T extends Comparable<? super T>> Comparator<T> naturalOrder();
    //@ ensures \result != null;
    static <T extends Comparable<? super T>> Comparator<T> reverseOrder();

    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null || keyComparator == null;
    static <T, U> Comparator<T> comparing(Function<? super T, ? extends U> keyExtractor, @Later Comparator<? super U> keyComparator);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null;
    static <T, U extends Comparable<? super U>> Comparator<T> comparing(Function<? super T, ? extends U> keyExtractor);

    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null;
    static <T> Comparator<T> comparingInt(java.util.function.ToIntFunction<? super T> keyExtractor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null;
    static <T> Comparator<T> comparingLong(java.util.function.ToLongFunction<? super T> keyExtractor);
    //@ ensures \result != null;
    //@ signals (NullPointerException e) keyExtractor == null;
    static <T> Comparator<T> comparingDouble(java.util.function.ToDoubleFunction<? super T> keyExtractor);
}
