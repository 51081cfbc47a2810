package jverify.model;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;

final class ArrayOpsModel {
    static Object copy(Object array) { return ArraysModel.copyOf(array, Vm.length(array)); }
}

final class ArraysModel {
    private static Items items(Object array) {
        Items items = new Items();
        for (int i = 0; i < Vm.length(array); i++) items.add(Vm.load(array, i));
        return items;
    }

    static String toString(Object array) { return array == null ? "null" : "[" + items(array).join() + "]"; }
    static Object copyOf(Object array, int length) { return copyOfRange(array, 0, length); }
    static void fill(Object array, Object value) { for (int i = 0; i < Vm.length(array); i++) Vm.store(array, i, value); }
    static void sort(Object array) { sort(array, null); }

    static void sort(Object array, Comparator<Object> order) {
        Items sorted = items(array).sorted(order);
        for (int i = 0; i < sorted.count; i++) Vm.store(array, i, sorted.get(i));
    }

    static Object copyOfRange(Object array, int from, int to) {
        if (from != 0 && from > to) throw new IllegalArgumentException(from + " > " + to);
        Object copy = Vm.arrayLike(array, to - from);
        SystemModel.arraycopy(array, from, copy, 0, Math.min(to, Vm.length(array)) - from);
        return copy;
    }
}

final class CollectionsModel {
    static Object emptyList() { return ListModel.of(); }
    static void sort(List<Object> list) { list.sort(null); }
    static void sort(List<Object> list, Comparator<Object> order) { list.sort(order); }
}

final class ComparatorModel {
    /** With no order, the natural one. */
    static int compareBy(Comparator<Object> order, Object a, Object b) {
        return order == null ? ((Comparable<Object>) a).compareTo(b) : order.compare(a, b);
    }

    static Comparator<Object> naturalOrder() { return (a, b) -> compareBy(null, a, b); }
    static Comparator<Object> reverseOrder() { return (a, b) -> compareBy(null, b, a); }
    static Comparator<Object> comparing(Function<Object, Object> key) { return (a, b) -> compareBy(null, key.apply(a), key.apply(b)); }
    static Comparator<Object> comparingInt(ToIntFunction<Object> key) { return (a, b) -> Integer.compare(key.applyAsInt(a), key.applyAsInt(b)); }
    Comparator<Object> reversed() { return (a, b) -> compareBy((Comparator<Object>) (Object) this, b, a); }
}

/** The generator that the JDK documents. With no seed, it is the same in every execution. */
class RandomModel {
    private static final long FACTOR = 0x5DEECE66DL, MASK = (1L << 48) - 1;
    private static long unseeded;

    private long state;

    RandomModel() { this(++unseeded * FACTOR); }
    RandomModel(long seed) { state = (seed ^ FACTOR) & MASK; }

    private int bits(int count) {
        state = (state * FACTOR + 11) & MASK;
        return (int) (state >>> (48 - count));
    }

    int nextInt() { return bits(32); }
    long nextLong() { return ((long) bits(32) << 32) + bits(32); }
    boolean nextBoolean() { return bits(1) != 0; }
    double nextDouble() { return (((long) bits(26) << 27) + bits(27)) / (double) (1L << 53); }

    int nextInt(int bound) {
        if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
        if ((bound & -bound) == bound) return (int) (bound * (long) bits(31) >> 31);
        while (true) {
            int drawn = bits(31), value = drawn % bound;
            if (drawn - value + (bound - 1) >= 0) return value;
        }
    }
}

final class ThreadLocalRandomModel {
    private static Random shared;

    static Random current() {
        if (shared == null) shared = new Random();
        return shared;
    }
}
