// Right: @Cleanup calls its method at the end of the block.
import java.util.concurrent.locks.ReentrantLock;
import lombok.Cleanup;

class Cleanups {
    static class Resource {
        boolean isOpen;
        int uses;

        void close() { isOpen = false; }
    }

    private final ReentrantLock lock = new ReentrantLock();

    void released() {
        lock.lock();
        @Cleanup("unlock") ReentrantLock held = lock;
    }

    static void run() {
        @Cleanup Resource resource = new Resource();
        new Thread(() -> { resource.uses = 1; }).start();
    }
}
