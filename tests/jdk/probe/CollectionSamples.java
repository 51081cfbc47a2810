import java.util.*;
import java.util.concurrent.*;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collections, maps, and their views, iterators and entries. Views are made through the stubs, for their markers. */
final class CollectionSamples {
    static final List<Object> CONSTANTS = List.of(
            TimeUnit.MICROSECONDS, TimeUnit.SECONDS, TimeUnit.HOURS, TimeUnit.NANOSECONDS, TimeUnit.DAYS);
    private static final List<Object> ENTRIES = List.of(
            Map.entry("b", "b"), Map.entry("d", "d"), Map.entry("f", "f"), Map.entry("a", "a"), Map.entry("z", "z"));

    private final List<Sample> all = new ArrayList<>();

    static List<Sample> all() {
        var samples = new CollectionSamples();
        samples.lists();
        samples.setsAndQueues();
        samples.maps();
        return samples.all;
    }

    private void lists() {
        Sample list = collection("ArrayList", ArrayList::new);
        Sample linked = collection("LinkedList", LinkedList::new);
        Sample copying = collection("CopyOnWriteArrayList", CopyOnWriteArrayList::new);
        withNull(list);
        withNull(linked);
        collection("Vector", Vector::new);
        collection("Stack", Stack::new);
        // Only a long list makes a sort notice that its comparator is no order.
        add(new Sample("ArrayList of 400", world -> new ArrayList<>(IntStream.range(0, 400).mapToObj(Integer::toString).toList())));
        Sample array = add(new Sample("Object[3]", world -> world.elements.subList(0, 3).toArray()).passedTo(Arrays.class, "asList"));
        Sample narrow = add(new Sample("Integer[3]", world -> new Integer[] {3, 1, 2}).passedTo(Arrays.class, "asList"));
        Sample fixed = add(list.passedTo(List.class, "copyOf"));
        add(new Sample("List.of()", world -> world.call(List.class, "of")));
        add(new Sample("emptyList()", world -> world.call(Collections.class, "emptyList")));
        add(new Sample("singletonList(x)", world -> world.call(Collections.class, "singletonList", world.elements.get(0))));
        add(new Sample("nCopies(2, x)", world -> world.call(Collections.class, "nCopies", 2, world.elements.get(0))));
        Sample readOnly = wrapped(list, "unmodifiableList");
        wrapped(list, "synchronizedList");
        wrapped(list, "unmodifiableCollection");
        wrapped(list, "synchronizedCollection");
        Stream.of(list, linked, copying, array, fixed).forEach(whole -> add(whole.then("subList", 1, 3)));
        Stream.of(list, linked, copying, narrow, fixed, readOnly).forEach(whole -> iterators(whole.then("listIterator")));
        Sample stream = list.then("stream");
        iterators(stream.then("iterator"));
        add(new Sample("iterator of a stream that throws", world -> world.call(
                ((Stream<?>) stream.make(world)).map(element -> Integer.parseInt("x")), "iterator")));
    }

    private void setsAndQueues() {
        Sample hashed = collection("HashSet", HashSet::new);
        Sample sorted = collection("TreeSet", TreeSet::new);
        Sample skipping = collection("ConcurrentSkipListSet", ConcurrentSkipListSet::new);
        withNull(hashed);
        collection("LinkedHashSet", LinkedHashSet::new);
        collection("CopyOnWriteArraySet", CopyOnWriteArraySet::new);
        collection("newKeySet()", ConcurrentHashMap::newKeySet);
        withNull(collection("TreeSet(nullsFirst)", () -> new TreeSet<>(Comparator.nullsFirst(Probe::compare))));
        add(ofConstants(new Sample("EnumSet", world -> EnumSet.of(TimeUnit.MICROSECONDS, TimeUnit.SECONDS))));
        add(ofConstants(new Sample("empty EnumSet", world -> EnumSet.noneOf(TimeUnit.class))));
        add(hashed.passedTo(Set.class, "copyOf"));
        add(new Sample("emptySet()", world -> world.call(Collections.class, "emptySet")));
        add(new Sample("empty HashMap", world -> new HashMap<>()).passedTo(Collections.class, "newSetFromMap"));
        wrapped(hashed, "unmodifiableSet");
        wrapped(hashed, "synchronizedSet");
        wrapped(sorted, "unmodifiableSortedSet");
        for (Sample whole : List.of(sorted, skipping)) {
            add(whole.then("headSet", "#2"));
            add(whole.then("subSet", "#0", true, "#2", false).then("descendingSet"));
            add(whole.then("descendingSet"));
        }
        Sample deque = collection("ArrayDeque", ArrayDeque::new);
        collection("PriorityQueue", PriorityQueue::new);
        Sample concurrent = collection("ConcurrentLinkedQueue", ConcurrentLinkedQueue::new);
        collection("ConcurrentLinkedDeque", ConcurrentLinkedDeque::new);
        collection("LinkedBlockingQueue", LinkedBlockingQueue::new);
        collection("PriorityBlockingQueue", PriorityBlockingQueue::new);
        collection("LinkedTransferQueue", LinkedTransferQueue::new);
        collection("ArrayBlockingQueue(3)", () -> new ArrayBlockingQueue<>(3));
        collection("LinkedBlockingDeque(3)", () -> new LinkedBlockingDeque<>(3));
        add(new Sample("SynchronousQueue", world -> new SynchronousQueue<>()));
        Stream.of(hashed, sorted, deque, concurrent).forEach(whole -> iterators(whole.then("iterator")));
    }

    private void maps() {
        Sample hashed = map("HashMap", HashMap::new);
        Sample byAccess = map("LinkedHashMap in access order", () -> new LinkedHashMap<>(4, 0.75f, true));
        Sample sorted = map("TreeMap", TreeMap::new);
        Sample concurrent = map("ConcurrentHashMap", ConcurrentHashMap::new);
        Sample skipping = map("ConcurrentSkipListMap", ConcurrentSkipListMap::new);
        Sample table = map("Hashtable", Hashtable::new);
        Sample identity = map("IdentityHashMap", IdentityHashMap::new);
        map("WeakHashMap", WeakHashMap::new);
        map("Properties", Properties::new);
        Sample byConstant = add(ofConstants(filledMap(new Sample("EnumMap", world -> new EnumMap<>(TimeUnit.class)))));
        add(hashed.after("with a null key", (Map<Object, Object> map, World world) -> map.put(null, "b")));
        add(hashed.after("with a null value", (Map<Object, Object> map, World world) -> map.put(world.elements.get(0), null)));
        Sample fixed = add(hashed.passedTo(Map.class, "copyOf"));
        add(new Sample("emptyMap()", world -> world.call(Collections.class, "emptyMap")));
        Sample readOnly = wrapped(hashed, "unmodifiableMap");
        wrapped(byAccess, "unmodifiableMap");
        wrapped(hashed, "synchronizedMap");
        wrapped(sorted, "unmodifiableSortedMap");
        for (Sample whole : List.of(sorted, skipping)) {
            add(add(whole.then("headMap", "#2")).then("keySet"));
            add(whole.then("subMap", "#0", true, "#2", false).then("descendingMap"));
            add(whole.then("descendingMap"));
        }
        for (Sample whole : List.of(hashed, sorted, concurrent, table, fixed)) {
            add(whole.then("keySet"));
            add(whole.then("values"));
            add(whole.then("entrySet").after("", (Object set, World world) -> world.elements = ENTRIES));
        }
        for (Sample whole : List.of(hashed, sorted, concurrent, skipping, table, identity, byConstant, fixed, readOnly)) {
            Sample iterator = add(whole.then("entrySet").then("iterator"));
            add(iterator.then("next"));
            if (whole == hashed || whole == identity || whole == byConstant) {
                add(new Sample("removed entry of " + whole.name(), world -> {
                    Iterator<?> walk = (Iterator<?>) iterator.make(world);
                    Object entry = world.call(walk, "next");
                    walk.remove();
                    return entry;
                }));
            }
        }
        add(sorted.then("firstEntry"));
        add(new Sample("Map.entry(x, x)", world -> world.call(Map.class, "entry", "b", "b")));
    }

    /** Adds a collection with three elements and an empty one, and gives the first. */
    private Sample collection(String name, Supplier<Collection<Object>> empty) {
        Sample filled = add(new Sample(name, world -> {
            Collection<Object> collection = empty.get();
            collection.addAll(world.elements.subList(0, 3));
            return collection;
        }));
        add(new Sample("empty " + name, world -> empty.get()));
        return filled;
    }

    private Sample map(String name, Supplier<Map<Object, Object>> empty) {
        Sample filled = add(filledMap(new Sample(name, world -> empty.get())));
        add(new Sample("empty " + name, world -> empty.get()));
        return filled;
    }

    private static Sample filledMap(Sample empty) {
        return empty.after("", (Map<Object, Object> map, World world) -> world.elements.subList(0, 3).forEach(key -> map.put(key, key)));
    }

    /** An enum collection refuses other elements, so the operands after it are of its enum too. */
    private static Sample ofConstants(Sample sample) {
        return new Sample(sample.name(), world -> {
            world.elements = CONSTANTS;
            return sample.make(world);
        });
    }

    private void withNull(Sample collection) {
        add(collection.after("with null", (Collection<Object> it, World world) -> it.add(null)));
    }

    private Sample wrapped(Sample inner, String wrapper) {
        return add(inner.passedTo(Collections.class, wrapper));
    }

    private void iterators(Sample iterator) {
        add(iterator);
        add(iterator.after("after next", (Iterator<?> it, World world) -> it.next()));
        add(iterator.after("at its end", (Iterator<?> it, World world) -> it.forEachRemaining(element -> {})));
    }

    private Sample add(Sample sample) {
        all.add(sample);
        return sample;
    }
}
