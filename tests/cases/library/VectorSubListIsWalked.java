// What a stub assumes is listed.
// assumes: while a sub-list of it is walked
import java.util.*;

public class VectorSubListIsWalked {
    public static void main(String[] z) throws Exception {
        List<String> v = new Vector<>(List.of("a", "b"));
        List<String> s = v.subList(0, 1);
        Thread t =
                new Thread(
                        () -> {
                            try {
                                s.add("x");
                            } catch (Exception ex) {
                            }
                        });
        t.start();
        for (String x : s) {}
        t.join();
    }
}
