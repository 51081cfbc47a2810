// JDK objects that are not thread-safe race whether or not they have much of a spec.
import java.util.*;
final class Share {
    static void weak() { Map<String, String> m = new WeakHashMap<>(); new Thread(() -> m.put("a", "b")).start(); m.put("c", "d"); } // error: permission|precondition
    static void weak2() { WeakHashMap<String, String> m = new WeakHashMap<>(); new Thread(() -> m.put("a", "b")).start(); m.put("c", "d"); } // error: permission|precondition
    static void cal() { GregorianCalendar c = new GregorianCalendar(); new Thread(() -> c.add(1, 1)).start(); c.add(1, 1); } // error: permission|precondition
}
