// Collections give nulls, throw, and are shared through their views.
import java.util.*;
final class Use {
    //@ requires m != null ** m.state(1);
    static int unbox(HashMap<String, Integer> m) { return m.get("k"); } // error: null
    //@ requires true;
    static void byIndex() { List<Integer> l = new ArrayList<>(); l.add(5); l.remove(5); } // error: exception|bounds
    //@ requires true;
    static void exhausted() { new ArrayList<String>().iterator().next(); } // error: exception
    //@ requires m != null ** m.state(1\2);
    static void view(HashMap<String, String> m) { m.keySet().clear(); } // error: precondition|permission
    //@ requires true;
    static void sub() { ArrayList<String> l = new ArrayList<>(); l.add("a"); l.subList(0, 1).clear(); assert l.size() == 1; } // error: assertion|exception
    //@ requires true;
    static void set() { Set<String> s = new HashSet<>(); s.add("a"); s.add("a"); assert s.size() == 2; } // error: assertion
    //@ requires m != null ** m.state(1\2);
    static void entry(HashMap<String, String> m) { for (var e : m.entrySet()) e.setValue(""); } // error: precondition|permission|exception
    //@ requires true;
    static int empty() { return Optional.<Integer>empty().get(); } // error: exception|null
}
