// Thread-safe JDK objects are shared freely, and other JDK maps are owned by their maker.
import java.util.*;
final class Share {
    static void buffer() { StringBuffer b = new StringBuffer(); new Thread(() -> b.append("a")).start(); b.append("c"); }
    static void weak() { Map<String, String> m = new WeakHashMap<>(); m.put("c", "d"); }
    static void props() { Map<Object, Object> m = new Properties(); m.put("c", "d"); }
    //@ requires true;
    static int hash(String a, int b) { return Objects.equals(a, "x") ? 0 : Objects.hash(a, b); }
}
