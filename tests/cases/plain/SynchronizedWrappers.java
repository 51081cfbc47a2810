// A synchronized wrapper's iterators do not take its monitor.
import java.util.*;

class Names {
    private final List<String> list = Collections.synchronizedList(new ArrayList<String>());
    private final Map<String, String> map = Collections.synchronizedMap(new HashMap<String, String>());
    void add(String name) { list.add(name); map.put(name, name); }
    void show() {
        synchronized (list) { for (String name : list) System.out.println(name); }
        synchronized (map) { for (String name : map.keySet()) System.out.println(name); }
    }
    List<String> copy() { return new ArrayList<>(list); }
    Set<String> distinct() { synchronized (list) { return new HashSet<>(list); } }
    Set<String> distinctWithoutMonitor() {
        return new HashSet<>(list); // error: permission
    }
    void showList() {
        for (String name : list) System.out.println(name); // error: permission
    }
    void showKeys() {
        for (String name : map.keySet()) System.out.println(name); // error: permission
    }
    static void local() {
        List<String> list = Collections.synchronizedList(new ArrayList<String>());
        new Thread(() -> list.add("x")).start();
        for (String name : list) System.out.println(name); // error: permission
    }
}
