// Wrong: the initialiser runs in the first caller's thread, not in the constructor.
import lombok.Getter;

class LazyGetterWrong {
    private int seed;
    private int other;
    @Getter(lazy = true) private final String name = "n" + seed;
    @Getter(lazy = true) private final int[] table = {1, 2};
    @Getter(lazy = true) private final boolean ready = seed > 0;

    static void run() {
        LazyGetterWrong it = new LazyGetterWrong();
        new Thread(() -> it.getName()).start();
        it.seed = 1; // error: permission
    }
}
