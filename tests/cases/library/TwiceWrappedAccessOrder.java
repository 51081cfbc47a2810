// A wrapper of a wrapper still reorders the map, also in a lambda that captures it.
import java.util.*;

public class TwiceWrappedAccessOrder {

    public static void main(String[] args) throws Exception {
        Map<Integer, Integer> m = new LinkedHashMap<>(16, .75f, true);
        m.put(1, 1);
        m.put(2, 2);
        Map<Integer, Integer> u = Collections.unmodifiableMap(Collections.unmodifiableMap(m));
        Thread t =
                new Thread(
                        () -> {
                            u.get(1);
                        });
        t.start();
        u.get(2); // error: permission
        t.join();
    }
}
