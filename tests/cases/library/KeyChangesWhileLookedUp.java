// Looking up a key reads it.
import java.util.*;

public class KeyChangesWhileLookedUp {

    public static void main(String[] args) throws Exception {
        List<Integer> l = new ArrayList<>();
        Map<List<Integer>, Integer> s = new HashMap<>();
        s.put(List.of(1), 1);
        Thread t =
                new Thread(
                        () -> {
                            l.add(1);
                        });
        t.start();
        s.get(l); // error: permission
        t.join();
    }
}
