// Builders and startVirtualThread fork like Thread.start.
class Virtual {
    int n;
    void joined() throws InterruptedException {
        Thread first = Thread.ofVirtual().name("first").start(() -> n++);
        first.join();
        Thread.startVirtualThread(() -> n++).join();
        Thread last = Thread.ofPlatform().daemon().unstarted(() -> n++);
        n++;
        last.start();
        last.join();
        n++;
    }
    void notJoined() {
        Thread.ofVirtual().start(() -> n++);
        n++; // error: permission
    }
    void startedTwice() {
        Thread.startVirtualThread(() -> { }).start(); // error: thread
    }
    static void sharedBuilder() {
        Thread.Builder builder = Thread.ofVirtual().name("w", 0);
        builder.start(() -> builder.start(() -> { }));
        builder.start(() -> { }); // error: permission
    }
}
