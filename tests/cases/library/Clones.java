// A clone shares nothing with its original.
import java.util.*;

class Clones {
    static void copy() {
        ArrayList<String> names = new ArrayList<>();
        ArrayList<?> copy = (ArrayList<?>) names.clone();
        new Thread(() -> names.add("a")).start();
        copy.clear();
    }

    static void during() {
        ArrayList<String> names = new ArrayList<>();
        new Thread(() -> names.add("a")).start();
        names.clone(); // error: permission
    }
}
