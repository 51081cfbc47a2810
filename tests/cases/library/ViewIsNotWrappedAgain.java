// A view of an unmodifiable map is its own unmodifiable wrapper.
import java.util.*;

public class ViewIsNotWrappedAgain {
    // @ requires true;
    // @ signals (Exception e) true;
    public static void main(String[] z) throws Exception {
        Set<String> k = Collections.unmodifiableMap(new HashMap<String, String>()).keySet();
        assert Collections.unmodifiableSet(k) != k; // error: assertion
    }
}
