// `forEach` runs an iterator of the sources unchecked, which is listed.
// assumes: an `Iterable` that is no collection
import java.util.*;

public class ForEachRunsOwnIterator {
    static class K implements Iterable<String> {
        int n;

        public Iterator<String> iterator() {
            return new Iterator<String>() {
                public boolean hasNext() {
                    return n < 9;
                }

                public String next() {
                    n++;
                    return "";
                }
            };
        }
    }

    public static void main(String[] z) throws Exception {
        K it = new K();
        Thread t =
                new Thread(
                        () -> {
                            try {
                                it.forEach(x -> {});
                            } catch (Exception ex) {
                            }
                        });
        t.start();
        it.forEach(x -> {});
        t.join();
    }
}
