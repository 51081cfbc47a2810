// A lambda with no contract is only proved race-free.
// assumes: throws no `AssertionError`
class Main {
    //@ requires true;
    public static void main(String[] args) {
        new Thread(
                        () -> {
                            assert false;
                        })
                .start();
    }
}
