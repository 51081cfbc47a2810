// The spliterator of a thread-safe list is not thread-safe.
import java.util.*;
import java.util.stream.*;

public class SharedSpliterator {

    public static void main(String[] args) throws Exception {
        Spliterator<Integer> s = new CopyOnWriteArrayList<>(List.of(1, 2, 3)).spliterator();
        Thread t =
                new Thread(
                        () -> {
                            StreamSupport.stream(s, false).forEach(x -> {});
                        });
        t.start(); // error: permission
        StreamSupport.stream(s, false).forEach(x -> {});
        t.join();
    }
}
