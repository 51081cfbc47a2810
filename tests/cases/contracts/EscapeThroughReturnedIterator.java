// `hashCode` uses the iterator that an override returns, which reads `data` early.
import java.util.*;

final class Main extends HashSet<String> {
    final int[] data;

    Main() {
        hashCode(); // error: escape
        data = new int[2];
    }

    public Iterator<String> iterator() {
        return new It();
    }

    //@ requires true;
    int len() {
        return data.length;
    }

    final class It implements Iterator<String> {
        public boolean hasNext() {
            return len() > 5;
        }

        public String next() {
            return "a";
        }
    }

    public static void main(String[] a) {
        new Main();
    }
}
