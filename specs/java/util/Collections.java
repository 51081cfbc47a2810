package java.util;

public class Collections {
    //@ ensures \result instanceof jverify.Shared;
    public static final <T> List<T> emptyList();
    //@ ensures \result instanceof jverify.Shared;
    public static final <T> Set<T> emptySet();
    //@ ensures \result instanceof jverify.Shared;
    public static final <K, V> Map<K, V> emptyMap();
    //@ ensures \result instanceof jverify.Shared;
    public static <T> Set<T> singleton(T other);
    //@ ensures \result instanceof jverify.Shared;
    public static <T> List<T> singletonList(T other);
    //@ ensures \result instanceof jverify.Shared;
    public static <K, V> Map<K, V> singletonMap(K key, V value);
    //@ ensures \result instanceof jverify.Shared;
    //@ signals (IllegalArgumentException e) n < 0;
    public static <T> List<T> nCopies(int n, T other);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == c;
    //@ signals (NullPointerException e) c == null;
    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> c);

    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == list;
    //@ signals (NullPointerException e) list == null;
    public static <T> List<T> unmodifiableList(List<? extends T> list);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == s;
    //@ signals (NullPointerException e) s == null;
    public static <T> Set<T> unmodifiableSet(Set<? extends T> s);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == m;
    //@ signals (NullPointerException e) m == null;
    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> m);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == s;
    //@ signals (NullPointerException e) s == null;
    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> s);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == m;
    //@ signals (NullPointerException e) m == null;
    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> m);

    //@ requires c.state(1);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) c == null;
    public static <T> Collection<T> synchronizedCollection(Collection<T> c);

    //@ requires list.state(1);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) list == null;
    public static <T> List<T> synchronizedList(List<T> list);

    //@ requires s.state(1);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) s == null;
    public static <T> Set<T> synchronizedSet(Set<T> s);

    //@ requires m.state(1);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) m == null;
    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> m);

    //@ context map.state(1);
    //@ ensures \result instanceof jverify.View && ((jverify.View) \result).source == map;
    //@ signals (NullPointerException e) map == null;
    //@ signals (IllegalArgumentException e) true;
    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map);

    //@ context c.state(1);
    //@ context elements != null ==> Perm(elements[*], read);
    //@ signals (RuntimeException e) true;
    public static <T> boolean addAll(Collection<? super T> c, T... elements);

    //@ context list.state(1);
    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    public static void reverse(List<?> list);

    //@ context list.state(1);
    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    public static void shuffle(List<?> list);
    //@ context list.state(1);
    //@ signals (RuntimeException e) true;
    public static void shuffle(List<?> list, Random rnd);
    //@ context list.state(1);
    //@ signals (RuntimeException e) true;
    public static void shuffle(List<?> list, java.util.random.RandomGenerator rnd);

    //@ context list.state(1);
    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    public static void swap(List<?> list, int i, int j);

    //@ context list.state(1);
    //@ signals (NullPointerException e) true;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    public static <T extends Comparable<? super T>> void sort(List<T> list);
    //@ context list.state(1);
    //@ signals (NullPointerException e) list == null || c == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    //@ signals (ClassCastException e) c == null;
    public static <T> void sort(List<T> list, @Callback Comparator<? super T> c);

    //@ context coll.state(read);
    //@ signals (RuntimeException e) true;
    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> coll);
    //@ context coll.state(read);
    //@ signals (RuntimeException e) true;
    public static <T> T min(Collection<? extends T> coll, @Callback Comparator<? super T> comp);

    //@ context coll.state(read);
    //@ signals (RuntimeException e) true;
    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> coll);
    //@ context coll.state(read);
    //@ signals (RuntimeException e) true;
    public static <T> T max(Collection<? extends T> coll, @Callback Comparator<? super T> comp);

    //@ ensures \result != null;
    public static <T> Comparator<T> reverseOrder();
    //@ ensures \result != null;
    public static <T> Comparator<T> reverseOrder(Comparator<T> cmp);
}
