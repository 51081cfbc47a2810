// `forEach` uses the iterator that an override returns, which reads `T` early.
import java.util.*;

final class Src implements Iterable<String> {
    public Iterator<String> iterator() {
        return new It();
    }
}

final class It implements Iterator<String> {
    public boolean hasNext() {
        return Main.len() > 5;
    }

    public String next() {
        return "a";
    }
}

final class Main {
    static {
        new Src().forEach(s -> {}); // error: escape
    }

    static final int[] T = new int[2];

    //@ requires true;
    static int len() {
        return T.length;
    }

    //@ requires true;
    public static void main(String[] args) {}
}
