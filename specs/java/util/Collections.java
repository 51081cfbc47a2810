package java.util;

public class Collections {
    //@ ensures true;
    @Shared
    public static final <T> List<T> emptyList();
    //@ ensures true;
    @Shared
    public static final <T> Set<T> emptySet();
    //@ ensures true;
    @Shared
    public static final <K, V> Map<K, V> emptyMap();
    //@ ensures true;
    @Shared
    public static <T> Set<T> singleton(T other);
    //@ ensures true;
    @Shared
    public static <T> List<T> singletonList(T other);
    //@ ensures true;
    @Shared
    public static <K, V> Map<K, V> singletonMap(K key, V value);
    //@ signals (IllegalArgumentException e) n < 0;
    @Shared
    public static <T> List<T> nCopies(int n, @Keeps("many times") T other);
    //@ signals (NullPointerException e) c == null;
    public static <T> Collection<T> unmodifiableCollection(@View("or itself") Collection<? extends T> c);

    //@ signals (NullPointerException e) list == null;
    public static <T> List<T> unmodifiableList(@View("or itself") List<? extends T> list);
    //@ signals (NullPointerException e) s == null;
    public static <T> Set<T> unmodifiableSet(@View("or itself") Set<? extends T> s);
    //@ signals (NullPointerException e) m == null;
    public static <K, V> Map<K, V> unmodifiableMap(@View("or itself") Map<? extends K, ? extends V> m);
    //@ signals (NullPointerException e) s == null;
    public static <T> SortedSet<T> unmodifiableSortedSet(@View("or itself") SortedSet<T> s);
    //@ signals (NullPointerException e) m == null;
    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(@View("or itself") SortedMap<K, ? extends V> m);

    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) c == null;
    public static <T> Collection<T> synchronizedCollection(@Takes Collection<T> c);

    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) list == null;
    public static <T> List<T> synchronizedList(@Takes List<T> list);

    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) s == null;
    public static <T> Set<T> synchronizedSet(@Takes Set<T> s);

    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) m == null;
    public static <K, V> Map<K, V> synchronizedMap(@Takes Map<K, V> m);

    //@ signals (NullPointerException e) map == null;
    //@ signals (IllegalArgumentException e) true;
    public static <E> Set<E> newSetFromMap(@Writes @View Map<E, Boolean> map);

    //@ signals (RuntimeException e) true;
    public static <T> boolean addAll(@Writes Collection<? super T> c, @Reads @Keeps T... elements);

    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    public static void reverse(@Writes List<?> list);

    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    public static void shuffle(@Writes List<?> list);
    //@ signals (RuntimeException e) true;
    public static void shuffle(@Writes List<?> list, Random rnd);
    //@ signals (RuntimeException e) true;
    public static void shuffle(@Writes List<?> list, java.util.random.RandomGenerator rnd);

    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    //@ signals (IndexOutOfBoundsException e) true;
    public static void swap(@Writes List<?> list, int i, int j);

    //@ signals (NullPointerException e) true;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    //@ signals (IllegalArgumentException e) \old(list.size()) >= 32;
    public static <T extends Comparable<? super T>> void sort(@Copies @Writes List<T> list);
    //@ signals (NullPointerException e) list == null || c == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    //@ signals (ClassCastException e) c == null;
    //@ signals (IllegalArgumentException e) \old(list.size()) >= 32;
    public static <T> void sort(@Copies @Writes List<T> list, @Callback Comparator<? super T> c);

    //@ signals (RuntimeException e) true;
    public static <T extends Object & Comparable<? super T>> T min(@Reads Collection<? extends T> coll);
    //@ signals (RuntimeException e) true;
    public static <T> T min(@Reads Collection<? extends T> coll, @Callback Comparator<? super T> comp);

    //@ signals (RuntimeException e) true;
    public static <T extends Object & Comparable<? super T>> T max(@Reads Collection<? extends T> coll);
    //@ signals (RuntimeException e) true;
    public static <T> T max(@Reads Collection<? extends T> coll, @Callback Comparator<? super T> comp);

    //@ ensures \result != null;
    public static <T> Comparator<T> reverseOrder();
    //@ ensures \result != null;
    public static <T> Comparator<T> reverseOrder(@Later Comparator<T> cmp);

    //@ signals (NullPointerException e) list == null;
    //@ signals (UnsupportedOperationException e) !(list instanceof jverify.Modifiable);
    public static void rotate(@Writes List<?> list, int distance);
    //@ signals (RuntimeException e) true;
    public static <T> void fill(@Writes List<? super T> list, @Keeps("many times") T obj);
    //@ signals (RuntimeException e) true;
    public static <T> boolean replaceAll(@Writes List<T> list, @Compares T oldVal, @Keeps("many times") T newVal);
    //@ signals (RuntimeException e) true;
    public static <T> void copy(@Writes List<? super T> dest, @Reads List<? extends T> src);
    //@ signals (RuntimeException e) true;
    public static int frequency(@Reads Collection<?> c, @Compares Object o);
    //@ signals (RuntimeException e) true;
    public static boolean disjoint(@Reads Collection<?> c1, @Reads Collection<?> c2);
    //@ signals (RuntimeException e) true;
    public static int indexOfSubList(@Reads List<?> source, @Reads List<?> target);
    //@ signals (RuntimeException e) true;
    public static int lastIndexOfSubList(@Reads List<?> source, @Reads List<?> target);
    //@ signals (RuntimeException e) true;
    public static <T> int binarySearch(@Reads List<? extends Comparable<? super T>> list, @Compares T key);
    //@ signals (RuntimeException e) true;
    public static <T> int binarySearch(@Reads List<? extends T> list, @Compares T key, @Callback Comparator<? super T> c);
    //@ ensures true;
    @Shared
    public static <E> SortedSet<E> emptySortedSet();
    //@ ensures true;
    @Shared
    public static final <K, V> SortedMap<K, V> emptySortedMap();
    //@ ensures true;
    @Shared
    public static <E> NavigableSet<E> emptyNavigableSet();
    //@ ensures true;
    @Shared
    public static final <K, V> NavigableMap<K, V> emptyNavigableMap();
    //@ ensures true;
    @Shared
    public static <T> Enumeration<T> emptyEnumeration();
    //@ ensures \result.cursor();
    @Shared
    public static <T> Iterator<T> emptyIterator();
    //@ ensures \result.cursor();
    @Shared
    public static <T> ListIterator<T> emptyListIterator();
    //@ signals (NullPointerException e) s == null;
    public static <T> NavigableSet<T> unmodifiableNavigableSet(@View("or itself") NavigableSet<T> s);
    //@ signals (NullPointerException e) m == null;
    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(@View("or itself") NavigableMap<K, ? extends V> m);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) s == null;
    public static <T> SortedSet<T> synchronizedSortedSet(@Takes SortedSet<T> s);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) m == null;
    public static <K, V> SortedMap<K, V> synchronizedSortedMap(@Takes SortedMap<K, V> m);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) s == null;
    public static <T> NavigableSet<T> synchronizedNavigableSet(@Takes NavigableSet<T> s);
    //@ ensures \result instanceof jverify.Synchronized;
    //@ signals (NullPointerException e) m == null;
    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(@Takes NavigableMap<K, V> m);
    //@ signals (NullPointerException e) deque == null;
    public static <T> Queue<T> asLifoQueue(@View Deque<T> deque);
    //@ ensures \result != null;
    //@ signals (RuntimeException x) true;
    @Fresh
    public static <T> ArrayList<T> list(@Writes @Callback({"hasMoreElements", "nextElement"}) Enumeration<T> e);
}
