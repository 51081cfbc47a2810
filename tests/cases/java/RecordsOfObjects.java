// A record's own methods use those of its components.
import java.util.*;
record Pt(int x, String s) {}
record Line(Pt a, Pt b) {}
record Path<T>(List<Pt> pts, T tag) {}
final class Use {
    //@ requires l != null;
    //@ ensures \result != null;
    static String show(Line l) { return "" + l + l.hashCode() + l.equals(l); }
    static String all() { return new Path<>(new ArrayList<>(), "t").toString(); }
    static String any(Object o) { return "" + o; }
}
sealed interface E permits N, A {} record N(int v) implements E {} record A(E l, E r) implements E {} record Chain(List<E> items, Chain next) {}
