import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

// Prints the same with the interpreter's models as with the JDK.
class Library {
    enum Suit { CLUBS, HEARTS { @Override public String toString() { return "red " + ordinal(); } } }
    record Card(Suit suit, int rank, String note) {}

    static void show(Object... values) { System.out.println(Arrays.toString(values)); }

    static void attempt(Runnable action) {
        try { action.run(); show("done"); } catch (RuntimeException e) { show(e.getClass().getSimpleName()); }
    }

    static void widened(char c, String text) {
        show(text + c, text + (int) c, text + (long) c, text + +c, text + 0.1f, text + (double) 0.1f);
    }

    static void lists() {
        List<Integer> list = new ArrayList<>(List.of(5, 3, 8));
        list.add(1, 9);
        show(list.remove(0), list.remove((Integer) 8), list.set(0, 4), list.indexOf(3), list.contains(7), list);
        list.addAll(list);
        Collections.sort(list);
        show(list);
        list.sort(Comparator.comparingInt((Integer n) -> n).reversed());
        show(list.removeIf(n -> n == 3), list, list.isEmpty());
        attempt(() -> list.get(2));
        attempt(() -> { for (int n : list) list.add(n); });
        attempt(() -> List.of(1).add(2));
        Deque<String> deque = new ArrayDeque<>();
        deque.push("a"); deque.addLast("b"); deque.offerFirst("c");
        show(deque.peekLast(), deque.pop(), deque.pollLast(), deque.poll(), deque.poll());
        attempt(deque::pop);
        attempt(() -> deque.add(null));
        Queue<Long> heap = new PriorityQueue<>();
        heap.add(3L); heap.add(1L); heap.add(2L);
        Set<String> names = new TreeSet<>(List.of("b", "a", "b"));
        show(heap.poll(), heap.peek(), names.add("a"), names.remove("c"), names);
        Queue<Integer> bounded = new ArrayBlockingQueue<>(1);
        show(bounded.offer(1), bounded.offer(2));
        attempt(() -> bounded.add(3));
    }

    static void maps() {
        Map<String, Integer> map = new TreeMap<>(Comparator.reverseOrder());
        Set<String> keys = map.keySet();
        show(map.put("a", 1), map.put("a", 2), map.putIfAbsent("b", 3), map.merge("b", 4, Integer::sum));
        show(map.computeIfAbsent("c", String::length), map.compute("a", (key, old) -> null), map, keys, map.values());
        for (Map.Entry<String, Integer> entry : map.entrySet()) entry.setValue(entry.getValue() + 1);
        show(new LinkedHashMap<>(map), map.getOrDefault("z", 0), map.remove("b"), map.containsKey("b"), keys.size());
        Map<Card, String> cards = new HashMap<>();
        cards.put(new Card(Suit.HEARTS, 1000, null), "found");
        show(cards.get(new Card(Suit.valueOf("HEARTS"), 1000, null)), cards, Suit.values()[0].compareTo(Suit.HEARTS));
        attempt(() -> Suit.valueOf("SPADES"));
        attempt(() -> new ConcurrentHashMap<String, String>().put("a", null));
    }

    static void text() {
        String text = "  héllo ".trim();
        show(text.length(), text.charAt(1), text.substring(2), text.indexOf("l"), text.indexOf('x'), text.hashCode());
        show(text.startsWith("hé"), text.endsWith("a longer one"), text.compareTo("hz"), text.repeat(2), String.valueOf(text.toCharArray()));
        show(new StringBuilder("a").append(1).append('b').append(2.5f).append(new char[] {'c'}).append((Object) null));
        show(String.format("%s is %d%%", "it", 7L), 1e7, 1e-4, 123456.0, -0.0, 0.1f, 1 / 0.0, 0 / 0.0);
        attempt(() -> text.substring(3, 2));
        show(new IllegalStateException("why", new Error()).getCause(), new RuntimeException(new Exception("inner")).getMessage());
    }

    static void numbers() {
        show(Integer.parseInt("-2147483648"), Long.parseLong("+12"), Integer.toHexString(-2), Long.valueOf(1L << 40).hashCode());
        attempt(() -> Integer.parseInt("2147483648"));
        attempt(() -> Integer.parseInt("-"));
        attempt(() -> Math.addExact(Integer.MAX_VALUE, 1));
        show(Math.floorMod(-7L, 2), Math.floorMod(7L, -2L), Math.floorDiv(-7L, 2), Math.floorDiv(Long.MIN_VALUE, -1L));
        show(Math.floorMod(-7, 2), Math.abs(Integer.MIN_VALUE), Math.max(-0.0, 0.0), Math.min(1.0, 0 / 0.0), Math.sqrt(2), Double.valueOf(1).equals(1f));
        Random random = new Random(7);
        show(random.nextInt(10), random.nextInt(16), random.nextLong(), random.nextDouble(), random.nextBoolean());
        int[] cells = {3, 1, 2}, copy = cells.clone();
        Arrays.sort(copy);
        System.arraycopy(cells, 0, cells, 1, 2);
        show(Arrays.toString(cells), Arrays.toString(Arrays.copyOf(copy, 4)));
        AtomicLong counter = new AtomicLong(4);
        AtomicBoolean flag = new AtomicBoolean();
        show(counter.getAndAdd(2), counter.compareAndSet(4, 0), counter, flag.compareAndSet(false, true), flag.getAndSet(false), flag.get(), flag);
        ThreadLocal<Integer> local = ThreadLocal.withInitial(() -> 1);
        local.set(local.get() + 1);
        show(local.get());
    }

    public static void main(String[] args) {
        widened('a', "=");
        lists();
        maps();
        text();
        numbers();
    }
}
