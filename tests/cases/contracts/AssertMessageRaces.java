// A failing `assert` prints its message, whose `toString` races.
class P {
    int n;

    public String toString() {
        n++;
        return "";
    }
}

class Main {
    public static void main(String[] z) throws Exception {
        P p = new P();
        Thread t =
                new Thread(
                        () -> {
                            p.n++;
                        });
        t.start();
        try {
            assert false : p; // error: permission
        } catch (AssertionError e) {
        }
        t.join();
    }
}
