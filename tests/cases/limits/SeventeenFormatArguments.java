// The last argument's `toString` races with a thread; `String.format` in lower must bound no arguments.
class Counter {
    int n;

    @Override public String toString() { return "n=" + n; }

    static String report() {
        Counter counter = new Counter();
        new Thread(() -> counter.n++).start();
        return String.format("%s%s%s%s%s%s%s%s%s%s%s%s%s%s%s%s%s", // error-somewhere: permission
            0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, counter);
    }
}
