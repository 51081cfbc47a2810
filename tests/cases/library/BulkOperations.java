// `setAll` calls its function on this thread, and `parallelSetAll` on many.
import java.util.*;

class BulkOperations {
    static void serial() {
        int[] values = new int[9], next = new int[1];
        Arrays.setAll(values, i -> next[0]++);
        Arrays.parallelSort(values);
    }

    static void parallel() {
        int[] values = new int[9], next = new int[1];
        Arrays.parallelSetAll(values, i -> next[0]++); // error: permission
    }

    static void rotated() {
        List<String> names = new ArrayList<>();
        new Thread(() -> names.size()).start();
        Collections.rotate(names, 1); // error: permission
    }
}
