class Counter {
    private int count;

    void increment() {
        count++;
    }

    public static void main(String[] args) {
        Counter counter = new Counter();
        new Thread(counter::increment).start();
        counter.increment(); // error: permission
    }
}
