// What is not understood leaves the class and its users undecided.
import lombok.EqualsAndHashCode;
import lombok.ToString;
import lombok.experimental.*;

class Refused {
    interface Counter {
        void add();
    }

    static class Wrapper implements Counter {
        @lombok.experimental.Delegate Counter inner; // error: unsupported
    }

    static void missing(Wrapper wrapper) {
        wrapper.add(); // error: unsupported
    }

    static void throughInterface(Counter counter) {
        counter.add(); // error: unsupported
    }

    @ExtensionMethod(java.util.Arrays.class) // error: unsupported
    static class Extended {}

    @EqualsAndHashCode(cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY) // error: unsupported
    static class Cached {}

    @ToString // error: unsupported
    static class Grid {
        int[][] cells;
    }

    static void helped() {
        @Helper // error: unsupported
        class Helpers {}
    }
}
