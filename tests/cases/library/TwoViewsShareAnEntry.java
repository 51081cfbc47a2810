// A map and its tail have the same entries.
import java.util.*;

public class TwoViewsShareAnEntry {
    // @ requires true;
    // @ signals (Exception e) true;
    public static void main(String[] z) throws Exception {
        TreeMap<String, String> t = new TreeMap<>();
        t.put("a", "b");
        Iterator<Map.Entry<String, String>> i = t.entrySet().iterator(),
                j = t.tailMap("a").entrySet().iterator();
        if (i.hasNext() && j.hasNext()) assert i.next() != j.next(); // error: assertion
    }
}
