class Retry {
    static void twice() throws InterruptedException {
        Thread worker = new Thread(() -> {});
        worker.start();
        worker.join();
        worker = new Thread(() -> {});
        worker.start();
    }
}
