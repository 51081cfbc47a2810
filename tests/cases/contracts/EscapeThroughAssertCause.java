// A failing `assert` keeps a `Throwable` message as its cause.
class X extends Exception {
    final int[] data; /*@ requires true; @*/

    int len() {
        return data.length;
    }

    X() {
        try {
            assert false : this; // error: escape
        } catch (AssertionError e) {
            ((X) e.getCause()).len();
        }
        data = new int[2];
    }
}

class Main {
    public static void main(String[] z) throws Exception {
        new X();
    }
}
