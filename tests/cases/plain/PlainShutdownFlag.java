// The shutdown flag is not volatile.
final class Service {
    private boolean running = true;
    private Thread thread;
    private void loop() { while (running) Thread.yield(); }
    void start() { thread = new Thread(this::loop); thread.start(); }
    void stop() { running = false; }
    static void use() {
        Service s = new Service();
        s.start();
        s.stop(); // error-somewhere: permission|precondition
    }
}
