// Wrong: the call that @Cleanup makes is an access.
import java.util.concurrent.locks.ReentrantLock;
import lombok.Cleanup;

class CleanupsWrong {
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
        @Cleanup Resource resource = new Resource(); // error: permission
        new Thread(() -> { resource.isOpen = true; }).start();
    }
}
