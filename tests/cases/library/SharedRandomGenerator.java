// A `RandomGenerator` is not thread-safe.
public class SharedRandomGenerator {
    public static void main(String[] z) throws Exception {
        java.util.random.RandomGenerator r =
                java.util.random.RandomGenerator.of("Xoshiro256PlusPlus");
        Thread t =
                new Thread(
                        () -> {
                            try {
                                r.nextLong();
                            } catch (Exception ex) {
                            }
                        });
        t.start(); // error: permission
        r.nextLong();
        t.join();
    }
}
