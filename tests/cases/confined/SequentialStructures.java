// Data that no contract can name is fine in code that one thread runs.
import java.util.*;
import net.jcip.annotations.ThreadSafe;

class Chain {
    static class Link { int value; Link next; }
    private Link head, tail;
    void add(int value) {
        Link link = new Link();
        link.value = value;
        if (tail == null) head = link; else tail.next = link;
        tail = link;
    }
    void doubleAll() { for (Link at = head; at != null; at = at.next) at.value *= 2; }
    int sum() { return sum(head); }
    private static int sum(Link link) { return link == null ? 0 : link.value + sum(link.next); }
}
class Tally {
    static class Count { int n; }
    private final Map<String, Count> counts = new HashMap<>();
    private final Map<String, List<String>> seen = new TreeMap<>();
    void hit(String key) {
        counts.computeIfAbsent(key, k -> new Count()).n++;
        seen.computeIfAbsent(key, k -> new ArrayList<>()).add(key);
    }
    void reset() { counts.values().forEach(count -> count.n = 0); }
    int total() {
        int total = 0;
        for (Map.Entry<String, Count> entry : counts.entrySet()) total += entry.getValue().n;
        return total;
    }
}
class Grid {
    static int trace(int[][] rows) {
        int sum = 0;
        for (int i = 0; i < rows.length; i++) sum += rows[i][i];
        return sum;
    }
}
@ThreadSafe
class Calculator {
    int twice(int a, int b) {
        Chain chain = new Chain();
        chain.add(a);
        chain.add(b);
        chain.doubleAll();
        return chain.sum();
    }
    public static void main(String[] args) {
        Tally tally = new Tally();
        for (String arg : args) tally.hit(arg);
        tally.reset();
        System.out.println(tally.total() + Grid.trace(new int[3][3]));
    }
}
