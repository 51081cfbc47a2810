// An entry that stands alone has a state of its own.
import java.util.*;

public class SharedSimpleEntry {

    public static void main(String[] args) throws Exception {
        var e = new AbstractMap.SimpleEntry<>("a", 1);
        Thread t =
                new Thread(
                        () -> {
                            e.setValue(2);
                        });
        t.start();
        e.setValue(3); // error: permission
        t.join();
    }
}
