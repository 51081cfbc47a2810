// Reading a view of a `WeakHashMap` writes the map.
import java.util.*;

public class WeakKeysCountedTwice {

    public static void main(String[] args) throws Exception {
        Map<Integer, Integer> m = new WeakHashMap<>();
        Set<Integer> k = m.keySet();
        Thread t =
                new Thread(
                        () -> {
                            k.size();
                        });
        t.start();
        k.size(); // error: permission
        t.join();
    }
}
