// A lambda with no contract is only proved race-free.
// assumes: this lambda throws no
final class Main {
    //@ requires true;
    public static void main(String[] args) {
        int[] missing = null;
        new Thread(
                        () -> {
                            int size = missing.length;
                        })
                .start();
    }
}
