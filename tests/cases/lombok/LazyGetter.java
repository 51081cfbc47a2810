// Right: the initialiser of a lazy getter runs under a lock and is published safely.
import lombok.Getter;

class LazyGetter {
    private int seed;
    private int other;
    @Getter(lazy = true) private final String name = "n" + seed;
    @Getter(lazy = true) private final int[] table = {1, 2};
    @Getter(lazy = true) private final boolean ready = seed > 0;

    static void run() {
        LazyGetter it = new LazyGetter();
        new Thread(() -> it.getName()).start();
        it.other = 1;
    }
}
